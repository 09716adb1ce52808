#include "tests/app/keeping_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/files/disk.h"
#include "core/files/text_encoding.h"
#include "core/grammar/grammar_file.h"
#include "core/history/world_file.h"
#include "tests/support/small_world.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSignalSpy>
#include <QSlider>
#include <QTabWidget>
#include <QTableWidget>

#include <filesystem>

namespace morpheme {

void KeepingTest::expectQuestionOnQuitting() {
    QVERIFY(soon([&] { return window->isWindowModified(); }));
    window->close();
    QVERIFY(!question().isEmpty());
    click("Cancel");
}

void KeepingTest::saveAndReopen() {
    const std::string path = scratch->path("kept.yaml");
    press("Ctrl+S");
    if (window->document().path().isEmpty()) {
        chooseFile(path);
    }
    QVERIFY(soon([&] { return isFile(path) && !window->isWindowModified(); }));
    openFile(path);
    QVERIFY(settled() && !window->isWindowModified());
}

void KeepingTest::rewind() {
    press("Ctrl+1");
    QVERIFY(settled());
    QTest::keyClick(find<QSlider>("timeline"), Qt::Key_Home);
    QVERIFY(soon([&] { return frame().sample.tick == 0 && !frame().seeking; }));
}

QString KeepingTest::textOf(const QString& name) const {
    return window->findChild<QPlainTextEdit*>(name)->toPlainText();
}

void KeepingTest::aRulesTextWithABadLineIsSavedAndAskedAbout() {
    open(quietDesk({100, 100}));
    press("Ctrl+4");
    find<QTabWidget>()->setCurrentIndex(1);
    const QString typed = "if hunger is hgih then graze\nif light is low then rest";
    retype("ruleText", typed);
    expectQuestionOnQuitting();
    press("Ctrl+R");
    QVERIFY(label("ruleError").contains("mend it or discard it"));
    saveAndReopen();
    press("Ctrl+4");
    QCOMPARE(textOf("ruleText"), typed);
    click("Discard the Text");
    QVERIFY(!textOf("ruleText").contains("hgih"));
    press("Ctrl+Z");
    QCOMPARE(textOf("ruleText"), typed);
}

void KeepingTest::aLetterInPiecesIsSavedAndAskedAbout() {
    open(quietDesk({100, 100}));
    press("Ctrl+3");
    fill("character", "#");
    draw(0, 2);
    draw(9, 11);
    const Glyph drawn = document().design().glyph(U'#');
    QVERIFY(!drawn.isOnePiece());
    expectQuestionOnQuitting();
    saveAndReopen();
    QVERIFY(document().design().glyph(U'#') == drawn);
}

void KeepingTest::aRefusedOrHalfTypedEntryIsSaved() {
    open(busyDesk(1));
    press("Ctrl+,");
    fill("life.sight", "9000");
    find<QTableWidget>("founders")->item(0, 1)->setText("many");
    expectQuestionOnQuitting();
    auto* const day = find<QLineEdit>("lamp.day");
    day->setFocus();
    day->selectAll();
    QTest::keyClicks(day, "77");
    saveAndReopen();
    press("Ctrl+,");
    QCOMPARE(frame().scenario->terrain.daySeconds, 77.0F);
    QCOMPARE(find<QLineEdit>("life.sight")->text(), "9000");
    QVERIFY(label("life.sight:error").contains("5 to 200"));
    QCOMPARE(find<QTableWidget>("founders")->item(0, 1)->text(), "many");

    drop(scratch->write("other.yaml", "name: Other"));
    QVERIFY(soon([&] { return frame().scenario->name == "Other"; }));
    press("Ctrl+,");
    QCOMPARE(find<QLineEdit>("life.sight")->text(), "48");
    QCOMPARE(label("life.sight:error"), "");
    QVERIFY(!window->isWindowModified());
}

void KeepingTest::lettersAndRulesOutliveARewindAForkAndASave() {
    open(busyDesk(1));
    QVERIFY(soon([&] { return frame().sample.tick > 10; }));
    pause();
    press("Ctrl+3");
    fill("character", "#");
    draw(0, 2);
    press("Ctrl+4");
    fill("newMind", "lazy");
    press("Ctrl+R");
    const Scenario own = document().scenario();
    rewind();
    QVERIFY(frame().horizon > 10 && !frame().scenario->alphabet.has(U'#'));
    QVERIFY(document().scenario() == own && !label("heldBack").isEmpty());

    // Whoever rewinds to before a fatal rule does not want it back with the next edit.
    press("Ctrl+,");
    fill("life.sight", "90");
    QVERIFY(settled() && frame().horizon == 0 && frame().scenario->minds.empty());
    saveAndReopen();
    QVERIFY(document().scenario().alphabet == own.alphabet &&
            document().scenario().minds == own.minds);
    click("Apply");
    QVERIFY(settled() && frame().scenario->minds == own.minds && label("heldBack").isEmpty());
}

void KeepingTest::rewoundSettingsCanBeBroughtBack() {
    open(busyDesk(1));
    QVERIFY(soon([&] { return frame().sample.tick > 10; }));
    pause();
    press("Ctrl+,");
    fill("life.sight", "90");
    rewind();
    QTest::keyClick(find<QSlider>("timeline"), Qt::Key_End);
    QVERIFY(soon([&] { return document().scenario().life.sight == 90; }));
    QVERIFY(document().rewound().empty());
    rewind();
    press("Ctrl+L");
    QVERIFY(settled() && frame().horizon == 0);
    saveAndReopen();
    trigger("Settings, Furniture and Founders");
    QVERIFY(settled() && frame().scenario->life.sight == 90);
}

void KeepingTest::aReleasedSaveKeepsTheLettersOfItsFuture() {
    Scenario scenario = quietDesk({100, 100});
    Run run(found(scenario));
    run.advance(10, testExecution());
    scenario.alphabet.define(U'#', scenario.alphabet.glyph(U'L'));
    run.perform(Revise{revisionText(scenario)});
    run.approach(0);
    openFile(scratch->write("old.yaml", worldText(run.snapshot())));
    QVERIFY(settled() && frame().horizon == 10 && document().scenario().alphabet.has(U'#'));
}

void KeepingTest::anExportedScenarioHasTheWordsThatWereTyped() {
    open(quietDesk({200, 120}));
    for (const char* word : {"cat", "ox", "eel"}) {
        const int before = frame().sample.population;
        fill("word", word);
        QVERIFY(soon([&] { return frame().sample.population == before + 10; }));
    }
    press("Ctrl+Z");
    saveAndReopen();
    trigger("Export Scenario");
    chooseFile(scratch->path("mine.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("mine.yaml")); }));
    const auto founders = std::get<Scenario>(readAnyFile(scratch->path("mine.yaml"))).founders;
    QCOMPARE(founders.size(), 2U);
    QVERIFY(founders[0].word == U"CAT" && founders[1].word == U"OX" && founders[1].count == 10);
}

void KeepingTest::startingAgainAsksAndLeavesOnlyStepsThatWork() {
    open(quietDesk({100, 100}));
    press("Ctrl+,");
    fill("life.sight", "90");
    press("Ctrl+1");
    fill("word", "cat");
    QVERIFY(soon([&] { return frame().sample.population == 10; }));
    press("F5");
    click("Cancel");
    QVERIFY(settled() && frame().sample.population == 10);
    press("F5");
    click("Discard");
    QVERIFY(settled() && frame().sample.population == 0 && window->isWindowModified());
    press("Ctrl+Z");
    QVERIFY(settled() && frame().scenario->life.sight == 48 && !undoStack().canUndo());
}

void KeepingTest::saveAndUndoActOnTheBenchInView() {
    open(quietDesk({100, 100}));
    press("Ctrl+6");
    turnTo("Productions");
    const QString first = textOf("start");
    retype("start", "forward(2");
    press("Ctrl+1");
    press("Ctrl+,");
    fill("life.sight", "90");
    press("Ctrl+6");
    turnTo("Productions");
    QVERIFY(window->isWindowModified());
    press("Ctrl+S");
    chooseFile(scratch->path("g.yaml"));
    QVERIFY(soon([&] { return !window->isWindowModified(); }));
    QVERIFY(readFile(scratch->path("g.yaml")).find("start: forward(2\n") != std::string::npos);
    QVERIFY(window->document().isModified());

    find<QPlainTextEdit>("start")->setFocus();
    for (int steps = undoStack().index() + 1; steps > 0; --steps) {
        press("Ctrl+Z");
    }
    QCOMPARE(textOf("start"), first);
    QCOMPARE(document().scenario().life.sight, 90.0F);
    press("Ctrl+S");
    QVERIFY(soon([&] { return !window->isWindowModified(); }));
    QCOMPARE(grammar::loadGrammarFile(scratch->path("g.yaml")).start, first.toStdString());
}

void KeepingTest::ownTextIsNotReplacedWithoutAQuestion() {
    open(quietDesk({100, 100}));
    press("Ctrl+6");
    turnTo("Productions");
    trigger("inchworm");
    QCOMPARE(question(), "");
    retype("start", "forward(2)");
    open(quietDesk({100, 100}));
    press("Ctrl+6");
    turnTo("Productions");
    for (const char* action : {"roller", "Evolve from This One", "Evolve from Scratch"}) {
        trigger(action);
        click("Cancel");
        QCOMPARE(textOf("start"), "forward(2)");
    }
    trigger("roller");
    click("Discard");
    QVERIFY(textOf("start") != "forward(2)");
    find<QPlainTextEdit>("productions")->setFocus();
    press("Ctrl+Z");
    QCOMPARE(textOf("start"), "forward(2)");
}

void KeepingTest::aSearchIsNotDroppedWithoutAQuestion() {
    open(quietDesk({100, 100}));
    const std::string own =
        "{start: forward(1), evolution: {population: 10, generations: 100000, most_bars: 50}}";
    drop(scratch->write("g.yaml", own));
    QVERIFY(soon([&] { return textOf("start") == "forward(1)"; }));
    press("Ctrl+R");
    QVERIFY(soon([&] { return find<QProgressBar>("bred")->value() > 0; }));
    press("Ctrl+1");
    window->close();
    QVERIFY(question().contains("search"));
    click("Save");
    chooseFile(scratch->path("best.yaml"));
    QVERIFY(soon([&] { return !window->isVisible(); }));
    QCOMPARE(readFile(scratch->path("g.yaml")), own);
    QVERIFY(isEvolved(grammar::loadGrammarFile(scratch->path("best.yaml"))));
}

void KeepingTest::openingRulesOrLettersAsksBeforeReplacingOwn() {
    open(quietDesk({100, 100}));
    press("Ctrl+3");
    press("Ctrl+Shift+M");
    press("Ctrl+4");
    press("Ctrl+R");
    const Design own = document().design();
    for (const char* text : {"letters: {}", "rules: []"}) {
        drop(scratch->write("part.yaml", text));
        click("Cancel");
        QVERIFY(document().design() == own);
    }
    drop(scratch->path("part.yaml"));
    click("Replace");
    QVERIFY(document().scenario().rules.rules.empty());
}

void KeepingTest::aSignalLeavesAnAutosave() {
    open(quietDesk({100, 100}));
    press("Ctrl+3");
    fill("character", "#");
    bool saved = false;
    window->autosaver().saveForNextStart([&] { saved = true; });
    QVERIFY(soon([&] { return saved; }));
    open(quietDesk({100, 100}));
    click("Recover");
    QVERIFY(soon([&] { return document().design().unfinished.contains(U'#'); }));
}

void KeepingTest::aNameThatIsNotUtf8OpensAndSaves() {
    const std::string path =
        scratch->write("caf\xE9.yaml", worldText(Run(found(busyDesk(1))).snapshot()));
    openFile(path);
    press("Ctrl+L");
    QVERIFY(soon([&] { return window->isWindowModified(); }));
    press("Ctrl+S");
    QVERIFY(soon([&] { return !window->isWindowModified(); }));
    QCOMPARE(std::get<Run>(readAnyFile(path)).history().log.size(), 1U);
    std::filesystem::remove(path);
}

} // namespace morpheme
