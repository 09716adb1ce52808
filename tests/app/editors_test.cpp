#include "tests/app/editors_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "editors/letters/glyph_canvas.h"
#include "editors/rules/rule_form.h"
#include "editors/rules/term_curves.h"
#include "tests/support/small_world.h"
#include "widgets/charts/plot.h"
#include "widgets/desk_view.h"
#include "widgets/marked_slider.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/value_slider.h"
#include "widgets/walker_view.h"

#include <QComboBox>
#include <QImageReader>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSignalSpy>
#include <QSlider>
#include <QTabWidget>

namespace morpheme {

QPointF EditorsTest::onDesk(Vec2 place) const {
    return find<DeskView>()->mapFromScene(pointOf(place));
}

void EditorsTest::dragOnDesk(Vec2 from, Vec2 to) {
    drag(find<DeskView>()->viewport(), {onDesk(from), onDesk(mix(from, to, 0.5F)), onDesk(to)});
}

void EditorsTest::useTool(const char* key) {
    find<DeskView>()->setFocus();
    find<DeskView>()->zoomToFit();
    press(key);
}

void EditorsTest::aDragIsOneStep() {
    open(quietDesk({100, 100}));
    const Design first = document().design();
    press("Ctrl+4");
    press("Ctrl+Shift+I");
    auto* const curves = find<TermCurves>();
    const QPointF handle = curves->placeOf(2, 0);
    drag(curves,
         {handle, handle + QPointF(15, 0), handle + QPointF(30, 0), handle + QPointF(60, 0)});
    QVERIFY(document().scenario().rules != first.scenario.rules);
    QCOMPARE(undoStack().count(), 1);

    press("Ctrl+3");
    auto* const slider = find<ValueSlider>("land")->findChild<QSlider*>();
    const double y = slider->height() / 2.0;
    drag(slider, {{6, y}, {20, y}, {40, y}, {60, y}});
    QVERIFY(document().design().glyph(U'A').genes[Gene::Land] > 0.1F);
    QCOMPARE(undoStack().count(), 1);
    press("Ctrl+Z");
    QVERIFY(document().scenario().rules != first.scenario.rules);
    press("Ctrl+4");
    press("Ctrl+Z");
    QVERIFY(document().design() == first);
}

void EditorsTest::aBuiltDeskIsSavedAndOpensTheSame() {
    open(quietDesk({200, 120}));
    pause();
    float x = 10;
    for (const char* key : {"1", "2", "3", "4", "5", "8"}) {
        useTool(key);
        x += 28;
        dragOnDesk({x, 40}, {x, 60});
    }
    useTool("M");
    dragOnDesk({x, 40}, {100, 95});
    press("R");
    QCOMPARE(document().scenario().furniture->back().angle, 105.0F);
    QVERIFY(distance(document().scenario().furniture->back().at, {100, 95}) < 1);
    fill("length", "30");
    useTool("X");
    dragOnDesk({122, 40}, {122, 40});
    press("Ctrl+,");
    fill("name", "Mine");
    fill("newFounders", "owl");
    fill("lamp.day", "77");
    press("F5");
    click("Discard");
    QVERIFY(soon([&] { return countOf(frame(), U"OWL") == 10; }));
    pause();
    const Scenario built = document().scenario();
    QCOMPARE(built.furniture->size(), 5U);
    QCOMPARE(std::ranges::count(*built.furniture, PieceKind::Hole, &Piece::thing), 0);
    QCOMPARE(built.furniture->back().size.x, 30.0F);
    QCOMPARE(built.terrain.daySeconds, 77.0F);
    useTool("6");
    dragOnDesk({40, 100}, {60, 100});
    const Scenario edited = document().scenario();
    const std::uint64_t hash = savedHash();
    QVERIFY(!window->document().isModified());

    window = std::make_unique<MainWindow>(scratch->path("now.yaml").c_str(),
                                          scratch->path("autosave").c_str());
    QVERIFY(settled());
    QVERIFY(document().scenario() == edited);
    QVERIFY(frame().pieces == *edited.furniture);
    QCOMPARE(savedHash(), hash);
}

void EditorsTest::creaturesAreCarriedClonedFedLedAndRemoved() {
    Scenario scenario = quietDesk({200, 120});
    scenario.founders = {{U"CAT", 1, Vec2{50, 50}}};
    open(scenario);
    pause();
    const auto cat = [&] { return settled() ? frame().points.front() : Vec2(); };
    useTool("X");
    dragOnDesk(cat(), cat());
    QVERIFY(settled() && frame().creatures.empty());
    press("Ctrl+Z");
    QVERIFY(settled() && frame().creatures.size() == 1);

    useTool("M");
    dragOnDesk(cat(), {140, 60});
    QVERIFY(distance(cat(), {140, 60}) < 8);
    useTool("F");
    QVERIFY(frame().selected->needs[Need::Hunger] > 0);
    dragOnDesk(cat(), cat());
    QVERIFY(settled() && frame().selected->needs[Need::Hunger] == 0);
    useTool("D");
    dragOnDesk(cat(), {60, 100});
    QVERIFY(settled() && distance(frame().creatures.front().path.front(), {60, 100}) < 1);
    useTool("C");
    dragOnDesk(cat(), cat());
    QVERIFY(settled() && countOf(frame(), U"CAT") == 2);
    for (int step = 0; step < 4; ++step) {
        press("Ctrl+Z");
    }
    QVERIFY(distance(cat(), {50, 50}) < 12);
    QCOMPARE(frame().creatures.size(), 1U);
    QVERIFY(frame().creatures.front().path.empty() && frame().sample.needs[Need::Hunger] > 0);
}

void EditorsTest::aBadSettingGetsItsReasonBesideTheField() {
    open(busyDesk(1));
    const Design first = document().design();
    press("Ctrl+,");
    fill("life.sight", "9000");
    QVERIFY(label("life.sight:error").contains("5 to 200"));
    fill("desk.width", "50");
    QVERIFY(label("desk.width:error").contains("off the desk"));
    fill("newFounders", QString(21, u'+'));
    QVERIFY(label("foundersError").contains("21 letters"));
    QVERIFY(document().design() == first);
    fill("life.sight", "90");
    QCOMPARE(label("life.sight:error"), "");
    QVERIFY(settled() && frame().scenario->life.sight == 90);
}

void EditorsTest::theDesignFollowsTheTimeline() {
    open(busyDesk(1));
    QVERIFY(soon([&] { return frame().sample.tick > 10; }));
    press("Ctrl+,");
    fill("life.sight", "90");
    QVERIFY(settled());
    QTest::keyClick(find<QSlider>("timeline"), Qt::Key_Home);
    QVERIFY(soon([&] { return find<QLineEdit>("life.sight")->text() == "48"; }));
    press("Ctrl+Z");
    QVERIFY(settled() && frame().scenario->life.sight == 90 && frame().sample.tick == 0);
}

void EditorsTest::theNurseryTeachesRacesExportsAndReleases() {
    open(quietDesk({200, 120}));
    press("Ctrl+2");
    fill("scale", "1.5");
    fill("generations", "12");
    fill("pupil", "ox");
    QVERIFY(soon([&] { return label("lessonResult").startsWith("OX walks"); }));
    const PlotData fitness = find<Plot>()->everything();
    QCOMPARE(fitness.curves[0].points.size(), 12);
    QVERIFY(fitness.curves[0].points.back().y() > fitness.curves[1].points.back().y());

    // The replay is the trial itself, so the champion ends on its charted distance.
    auto* const stage = find<WalkerView>();
    QSignalSpy finished(stage, &WalkerView::finished);
    QTest::keyClick(find<QSlider>("generation"), Qt::Key_End);
    stage->setSpeed(100);
    QVERIFY(finished.wait(120'000));
    QCOMPARE(stage->gaitFrame().lanes.size(), 5U);
    QVERIFY(std::abs(stage->gaitFrame().lanes.front().centre.x -
                     fitness.curves[0].points.back().y()) < 1e-3);

    click("Export Creature");
    chooseFile(scratch->path("ox.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("ox.yaml")); }));
    QCOMPARE(std::get<Specimen>(readAnyFile(scratch->path("ox.yaml"))).genome.layout.bodySize.scale,
             1.5F);
    click("Save GIF");
    chooseFile(scratch->path("ox.gif"));
    QVERIFY(soon([&] { return isFile(scratch->path("ox.gif")); }));
    QVERIFY(QImageReader(scratch->path("ox.gif").c_str()).imageCount() > 100);

    find<QTabWidget>()->setCurrentIndex(2);
    fill("runners", "a");
    QVERIFY(label("raceError").contains("2 to 8"));
    fill("runners", "cat, dog");
    find<WalkerView>()->setSpeed(100);
    QVERIFY(soon([&] { return label("raceResult").contains("wins"); }));
    click("Release on the Desk");
    QVERIFY(soon([&] { return countOf(frame(), U"OX") == 10; }));
}

void EditorsTest::editAtRandom(Random& random) {
    const auto anyOf = [&](std::initializer_list<const char*> keys) {
        return keys.begin()[random.below(keys.size())];
    };
    const auto anywhere = [&] { return Vec2{random.uniform(2, 168), random.uniform(2, 108)}; };
    const int bench = random.below(4);
    press(std::array{"Ctrl+1", "Ctrl+1", "Ctrl+3", "Ctrl+4"}[bench]);
    if (bench == 0) {
        useTool(anyOf({"M", "M", "X", "C", "F", "D", "1", "2", "3", "4", "5", "6", "0"}));
        dragOnDesk(anywhere(), anywhere());
        press(anyOf({"R", "Del", "Shift+C", "Esc", "Esc"}));
    } else if (bench == 1) {
        press("Ctrl+,");
        fill(anyOf({"life.sight", "desk.width", "paper.sheets", "coffee.size", "population.limit",
                    "seed"}),
             anyOf({"0", "2", "30", "170", "x"}));
    } else if (bench == 2) {
        find<QListWidget>()->setCurrentRow(
            std::array{14, 21, 24, 32}[random.below(4)]); // E, L, O and W live here
        find<GlyphCanvas>()->setFocus();
        press(anyOf({"S", "S", "B", "E", "P", "L", "V"}));
        draw(random.below(gridPoints), random.below(gridPoints));
        press(anyOf({"Ctrl+B", "Ctrl+M", "Ctrl+Shift+M", "Ctrl+K", "Ctrl+R", "Ctrl+C", "Ctrl+V",
                     "Del", "Esc"}));
    } else {
        find<RuleForm>()->goTo(random.below(document().scenario().rules.rules.size()));
        const QList<QComboBox*> boxes = find<RuleForm>()->findChildren<QComboBox*>(
            anyOf({"link", "input", "relation", "term", "state"}));
        if (QComboBox* const box = boxes[random.below(boxes.size())]; box->isVisible()) {
            box->setFocus();
            press(anyOf({"Down", "Up"}));
            press(anyOf({"Ctrl+D", "Ctrl+K", "Ctrl+R", "Ctrl+Return"}));
        }
    }
}

void EditorsTest::randomEditsAllUndoneGiveBackTheFirstDocument() {
    open(busyDesk(2));
    const Design first = document().design();
    Random random(qEnvironmentVariableIntValue("MORPHEME_TEST_SEED"), "edits");
    for (int i = 0; i < 120; ++i) {
        editAtRandom(random);
    }
    const Design last = document().design();
    QVERIFY(last.scenario.rules != first.scenario.rules);
    QVERIFY(last.scenario.furniture != first.scenario.furniture);
    QVERIFY(last.scenario.alphabet != first.scenario.alphabet);
    press("Ctrl+1");
    QVERIFY(settled() && scenarioText(*frame().scenario) == scenarioText(document().finished()));
    QVERIFY(savedHash() != 0);

    const auto onEachBench = [&](const std::function<void()>& step) {
        for (const char* bench : {"Ctrl+3", "Ctrl+4", "Ctrl+1"}) {
            press(bench);
            window->setFocus(); // a field with a refused entry would undo its own typing
            step();
        }
    };
    onEachBench([&] {
        for (int steps = undoStack().index(); steps > 0; --steps) {
            press("Ctrl+Z");
        }
    });
    QVERIFY(document().design() == first);
    QVERIFY(settled() && *frame().scenario == first.scenario);
    onEachBench([&] {
        for (int steps = undoStack().count(); steps > 0; --steps) {
            press("Ctrl+Shift+Z");
        }
    });
    QVERIFY(document().design() == last);
}

void EditorsTest::eventsAreMadeInTheFormHappenAndAreMarked() {
    Scenario scenario = quietDesk({200, 120}, {mugAt({10, 60}, 0, {40, 40})});
    scenario.founders = {{U"CAT", 8}};
    open(scenario);
    pause();
    press("Ctrl+,");
    const QList<QAction*> kinds = window->findChild<QMenu*>("addEvent")->actions();
    kinds[0]->trigger();
    fill("event.minute", "0");
    QVERIFY(label("eventsError").contains("start again"));
    fill("event.minute", "0.5");
    fill("event.value", "11");
    QVERIFY(label("event.value:error").contains("out of range"));
    fill("event.value", "2");
    fill("event.over", "0.2");
    kinds[1]->trigger();
    fill("event.minute", "0.6");
    fill("event.keep", "3");
    kinds[2]->trigger();
    press("Ctrl+Z");
    QCOMPARE(find<QListWidget>("events")->count(), 2);
    QCOMPARE(find<QListWidget>("events")->item(0)->text(),
             "Minute 0.5: The setting “Coffee, Size” goes to 2 over 0.2 min");

    QVERIFY(settled());
    window->document().session().setSpeed(Simulation::flatOut);
    window->document().session().setPaused(false);
    QVERIFY(soon([&] { return frame().sample.tick > ticksPerMinute; }));
    QCOMPARE(frame().sample.tally.deaths[Death::Culled], 5);
    QCOMPARE(frame().terrain.spillSize, 2.0F);
    QCOMPARE(document().scenario().terrain.spillSize, 1.0F);
    const auto* const timeline = static_cast<MarkedSlider*>(find<QSlider>("timeline"));
    QVERIFY(soon([&] {
        return std::ranges::count(timeline->marks(), "0:36  Bottleneck of 3",
                                  &MarkedSlider::Mark::label) == 1;
    }));
}

} // namespace morpheme
