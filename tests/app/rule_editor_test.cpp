#include "core/mind/rule_text.h"
#include "editors/rules/rule_form.h"
#include "editors/rules/rule_row.h"
#include "editors/rules/rule_sentence.h"
#include "editors/rules/winning_state_plot.h"
#include "tests/app/editors_test.h"
#include "tests/support/small_world.h"
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QToolButton>

namespace morpheme {

void EditorsTest::aRuleChangedInTheFormChangesBehaviour() {
    Scenario scenario = quietDesk({120, 100});
    scenario.founders = {{U"CAT", 4}};
    scenario.rules = parsed<RuleBook>("rules: [if light is high then explore]");
    open(scenario);
    const auto all = [&](State state) {
        return soon([&] { return frame().sample.states[state] == 4; });
    };
    QVERIFY(all(State::Explore));
    press("Ctrl+4");
    QCOMPARE(find<RuleSentence>()->text(), "When it is light.");
    QTest::mouseClick(find<RuleSentence>(), Qt::LeftButton);
    choose(find<QComboBox>("state"), "rest");
    QVERIFY(!document().isApplied());
    click("Apply");
    QVERIFY(all(State::Rest));

    choose(find<QComboBox>("relation"), "is not");
    QCOMPARE(window->findChild<QPlainTextEdit*>("ruleText")->toPlainText(),
             "if light is not high then rest\n");
    press("Ctrl+1");
    QVERIFY(all(State::Idle));
    press("Ctrl+4");
    press("Ctrl+Z");
    press("Ctrl+Z");
    press("Ctrl+1");
    QVERIFY(all(State::Explore));
}

void EditorsTest::rulesAreTypedAndFaultsAreNamed() {
    open(quietDesk({100, 100}));
    press("Ctrl+4");
    QCOMPARE(label("ruleWarnings"), "");
    find<QTabWidget>()->setCurrentIndex(1);
    auto* const text = find<QPlainTextEdit>();
    text->setFocus();
    press("Ctrl+A");
    press("Del");
    QVERIFY(label("ruleWarnings").contains("no rules"));
    type("if hunger is high then graze");
    type("if thirst is hgih then drink");
    QVERIFY(label("textError").contains("Line 2") && label("textError").contains("'high'"));
    QCOMPARE(document().scenario().rules.rules.size(), 1U);
    press("Up");
    press("Shift+End");
    type("if hunger is low and hunger is desperate then rest");
    QCOMPARE(label("textError"), "");
    QVERIFY(label("ruleWarnings").contains("Rule 2 can never fire"));
    QVERIFY(label("ruleWarnings").contains("No rule fires"));
    QVERIFY(!window->findChild<WinningStatePlot*>()->isVisible());
    click("Inputs and Terms");
    auto* const map = find<WinningStatePlot>();
    QVERIFY(soon(
        [&] { return map->winnerAt(0.9F, 0.5F) == State::Graze && !map->winnerAt(0.1F, 0.5F); }));
    undoStack().setIndex(0);
    QVERIFY(document().scenario().rules == builtInRules());
}

void EditorsTest::aMindIsGivenToFounders() {
    open(busyDesk(1));
    pause();
    press("Ctrl+4");
    fill("newMind", "default");
    QVERIFY(label("mindError").contains("already"));
    fill("newMind", "Lazy");
    find<RuleForm>()->goTo(0);
    QTest::mouseClick(find<QCheckBox>("enabled"), Qt::LeftButton, {}, {8, 10});
    QMenu* const followers = find<QToolButton>("followers")->menu();
    emit followers->aboutToShow();
    followers->actions().back()->trigger();
    press("Ctrl+1");
    QVERIFY(settled());
    QCOMPARE(frame().sample.minds, (std::vector{16, 6}));
    QVERIFY(!frame().scenario->rulesOf(1).rules.front().enabled &&
            frame().scenario->rules.rules.front().enabled);
}

void EditorsTest::aTypedWordIsGivenAReadyMadeMind() {
    open(quietDesk({200, 120}));
    press("Ctrl+T");
    fill("word", "emu");
    QVERIFY(soon([&] { return countOf(frame(), U"EMU") == 10; }));
    press("Ctrl+4");
    QMenu* const words = find<QToolButton>("only")->menu();
    emit words->aboutToShow();
    QCOMPARE(words->actions().front()->text(), "EMU");
    words->actions().front()->menu()->actions().back()->trigger();
    press("Ctrl+1");
    QVERIFY(settled());
    QCOMPARE(frame().sample.minds, (std::vector{0, 10}));
    QVERIFY(frame().scenario->rulesOf(1) == shippedMind("guard"));
    const Scenario exported = document().exported();
    QCOMPARE(exported.mindOf(exported.founders.back()), 1);
    press("Ctrl+4");
    press("Ctrl+Z");
    press("Ctrl+1");
    QVERIFY(settled());
    QCOMPARE(frame().sample.minds, std::vector{10});
}

void EditorsTest::anEvolvedRuleIsAdoptedAndCommentedOn() {
    open(quietDesk({100, 100}));
    Specimen cat = specimenFor(U"CAT");
    cat.genome.ruleGenes = {{7, "if threat is near and light is low then hide with 0.8", 1}};
    document().act("Release", Release{cat, 3});
    press("Ctrl+4");
    find<QTabWidget>()->setCurrentIndex(2);
    QVERIFY(soon(
        [&] { return label("evolvedRule") == "Hide: When an enemy is near and it is dark."; }));
    click("Adopt");
    const auto last = [&] { return document().scenario().rules.rules.back(); };
    QCOMPARE(ruleText(last(), builtInRules().terms), cat.genome.ruleGenes[0].text);
    QCOMPARE(find<QTabWidget>()->tabText(2), "Evolved");
    find<RuleRow>()->findChildren<QLineEdit*>(Qt::FindDirectChildrenOnly).front()->setFocus();
    type("<b>by night");
    QCOMPARE(last().comment, "<b>by night");
    undoStack().setIndex(0);
    QVERIFY(document().scenario().rules == builtInRules());
}

void EditorsTest::rulesAreMeasuredAndARaceIsWatched() {
    Scenario scenario = quietDesk({90, 60}, {pieceAt(PieceKind::Paper, {45, 30})});
    scenario.founders = {{U"A", 2}};
    scenario.terrain.paperLifetime = scenario.life.lifespan = 1e5F;
    scenario.life.hungerSeconds = 300;
    scenario.life.founderBodies = 1;
    scenario.rules = parsed<RuleBook>(
        "rules: [if hunger is high then graze, if injury is high then idle with 0.1]");
    open(scenario);
    press("Ctrl+4");
    click("What Is Each Worth?");
    QVERIFY(soon([&] { return label("worth").startsWith("It helps: without it, 0%"); }));
    find<RuleForm>()->goTo(0);
    QTest::mouseClick(find<QCheckBox>("enabled"), Qt::LeftButton, {}, {8, 10});
    QCOMPARE(label("worth"), "");
    click("Try It");
    QVERIFY(soon([&] { return label("raceVerdict").contains("Starved"); }));
    const Scenario design = document().scenario();
    click("Watch a Run");
    QVERIFY(soon([&] { return label("raceScore").contains("Your rules: <b>0<"); }));
    find<QDialog>("raceViewer")->close();
    QVERIFY(document().scenario() == design);
}

} // namespace morpheme
