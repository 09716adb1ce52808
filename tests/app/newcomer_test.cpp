#include "tests/app/newcomer_test.h"

#include "app/benches/bench.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/runtime/gait_training_job.h"
#include "editors/experiments/experiment_labels.h"
#include "editors/gait/foot_chart.h"
#include "editors/gait/muscle_wave.h"
#include "editors/rules/rule_form.h"
#include "editors/rules/rule_sentence.h"
#include "tests/support/small_world.h"
#include "widgets/charts/desk_chart_data.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/gauges.h"
#include "widgets/painting/lamp.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/story_card.h"
#include "widgets/tour.h"
#include "widgets/walker_view.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QToolButton>

namespace morpheme {

void NewcomerTest::aPhraseReleasesEachWordAndSaysWhatItMade() {
    open(quietDesk({200, 150}));
    type("Mary-Jane R2");
    QCOMPARE(label("wordNote"), "Made MARYJANE, R2, without “-”.");
    QVERIFY(
        soon([&] { return countOf(frame(), U"MARYJANE") == 10 && countOf(frame(), U"R2") == 10; }));
    QVERIFY(label("story").contains("Alive now: 10."));
    QVERIFY(find<Tour>()->findChild<QLabel*>()->text().startsWith("2/5"));
    QVERIFY(soon([&] { return frame().history->series.back().descendants.size() == 2; }));
    const PlotData chart = DeskChartData(frame(), {.mostPoints = 100}).population();
    const auto own = std::ranges::find(chart.curves, "R2 and descendants", &PlotData::Curve::name);
    QVERIFY(own != chart.curves.end() && own->colour == releaseColour(1) &&
            own->points.back().y() == 10);
}

void NewcomerTest::anUnknownCharacterIsDrawnAndThenWalks() {
    open(quietDesk({120, 120}));
    press("Ctrl+3");
    fill("character", "+");
    draw(1, 10);
    draw(3, 5);
    press("Ctrl+T");
    type("a+"); // a drawing that has been begun is not traced over
    click("Draw It");
    draw(1, 3);
    click("Add Braces");
    QVERIFY(soon([&] { return label("previewResult").startsWith("+ walks"); }));
    click("Back to the Desk");
    QVERIFY(label("wordNote").contains("all of your word now"));
    type("");
    QVERIFY(soon([&] { return countOf(frame(), U"A+") == 10; }));
}

void NewcomerTest::aDeathHasItsCauseItsMomentAndItsKin() {
    Scenario scenario = quietDesk({150, 120});
    scenario.life.thirstSeconds = 20;
    scenario.life.parchSeconds = 5;
    open(scenario);
    pause();
    type("cat");
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    const CreatureId first = frame().selected->id;
    Session& session = window->document().session();
    session.perform(Feed{first, 0, 1});
    session.runUntil(frame().sample.tick + Tick{9} * ticksPerSecond);
    QVERIFY(soon([&] { return frame().paused && label("reason").contains("CAT died of thirst"); }));
    QVERIFY(label("story").contains("1 of thirst"));
    const auto linkIn = [&](const char* name, const char* text) {
        return QRegularExpression(QString("href='([^']*)'>%1").arg(text))
            .match(label(name))
            .captured(1);
    };
    emit find<QLabel>("reason")->linkActivated(linkIn("reason", "Follow another CAT"));
    QVERIFY(soon([&] { return frame().selected && frame().selected->id != first; }));
    emit find<QLabel>("story")->linkActivated(linkIn("story", "Go to that moment"));
    QVERIFY(soon([&] { return frame().selected && frame().selected->id == first; }));
    QVERIFY(soon([&] { return label("story").contains("Alive now: 10."); }));
}

void NewcomerTest::thePointerNamesACreatureAndTheLampAndSpeciesAnswerAClick() {
    open(busyDesk(1));
    pause();
    auto* const view = find<DeskView>();
    const QRectF shown = view->mapToScene(view->viewport()->rect()).boundingRect();
    QVERIFY(view->sceneRect().adjusted(-1, -1, 1, 1).contains(shown));
    press("Ctrl+0");
    const CreatureSnapshot creature = frame().creatures.back();
    QMouseEvent move(QEvent::MouseMove,
                     view->mapFromScene(pointOf(frame().pointsOf(creature).front())), QPointF(),
                     Qt::NoButton, Qt::NoButton, Qt::NoModifier);
    QApplication::sendEvent(view->viewport(), &move);
    QVERIFY(view->hoverText().startsWith(textOf(creature.phenotype->genome.word)));

    QTest::mouseClick(find<Gauges>("needs"), Qt::LeftButton, {}, {10, 5});
    const auto& largest = frame().sample.largest.front();
    QCOMPARE(std::ranges::count_if(frame().creatures, view->deskStyle().lit), largest.members);
    QVERIFY(label("reason").contains(" now – "));
    press("Ctrl+PgDown");
    QVERIFY(view->deskStyle().lit);
    const bool wasOn = frame().lamp.on;
    const int lamp = view->height() / 10;
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->mapFromScene(lampPlace * view->sceneRect().width(), 0) +
                          QPoint(lamp, lamp));
    QVERIFY(soon([&] { return frame().lamp.on != wasOn; }));
}

void NewcomerTest::onlyTheSheepAreTaughtToSleepAtNight() {
    Scenario scenario = quietDesk({160, 120});
    scenario.founders = {{U"SHEEP", 6}, {U"WOLF", 2}};
    open(scenario);
    press("Ctrl+4");
    QMenu* const words = find<QToolButton>("only")->menu();
    emit words->aboutToShow();
    words->actions().front()->menu()->actions().front()->trigger();
    click("Inputs and Terms");
    QTest::mouseClick(find<QToolButton>("add:rest"), Qt::LeftButton);
    QCOMPARE(qobject_cast<RuleSentence*>(window->focusWidget())->text(), "When it is dark.");
    QCOMPARE(find<QComboBox>("termInput")->currentText(), "light");
    find<QDoubleSpinBox>("corner3")->setValue(0.6);
    QCOMPARE(document()
                 .scenario()
                 .rulesOf(1)
                 .terms[document().scenario().rulesOf(1).rules.back().condition.term]
                 .corners[3],
             0.6F);
    press("Ctrl+1");
    press("Ctrl+L");
    QVERIFY(settled());
    window->document().session().runUntil(frame().sample.tick + Tick{10} * ticksPerSecond);
    QVERIFY(soon([&] { return frame().paused; }));
    for (const CreatureSnapshot& shown : frame().creatures) {
        QCOMPARE(shown.state == State::Rest, shown.phenotype->genome.word == U"SHEEP");
    }

    window->document().session().select(frame().creatures.front().id);
    QVERIFY(soon([&] { return label("reason").startsWith("Resting, because it is dark."); }));
    press("Ctrl+Shift+R");
    QVERIFY(soon([&] {
        return label("leaning").startsWith("For rest") &&
               label("leaning").contains("0.12 of inertia");
    }));
}

void NewcomerTest::rulesThatDoNothingLoseTheirRace() {
    Scenario scenario = busyDesk(1);
    scenario.founders = {{U"E", 8}};
    scenario.life.limit = 16;
    scenario.life.lifespan = 2000;
    open(scenario);
    pause();
    press("Ctrl+4");
    document().edit(DesignPart::Rules, "Forget",
                    [](Design& design) { design.scenario.rules.rules.clear(); });
    click("Try It");
    QVERIFY(soon([&] { return label("raceVerdict").contains("interval"); }));
    QVERIFY2(label("raceVerdict").contains("Your rules do worse than the old rules."),
             qPrintable(label("raceVerdict")));
}

void NewcomerTest::aGaitIsEditedImprovedRacedSavedAndUndone() {
    open(quietDesk({100, 100}));
    press("Ctrl+2");
    fill("pupil", "ox");
    press("Ctrl+Shift+G");
    QVERIFY(soon([&] { return label("gaitResult").contains("evolved gait, OX"); }));
    auto* const wave = find<MuscleWave>();
    drag(
        wave,
        {wave->placeOf(0), {wave->width() * 0.4, 60}, {wave->width() * 0.5, wave->height() - 1.0}});
    const auto edited = [&] { return document().design().gait.value(); };
    QCOMPARE(dotOf(edited().own().strokes[0]).swing, 0);
    QCOMPARE(undoStack().count(), 1);
    QVERIFY(soon([&] {
        const auto& walkers = find<WalkerView>()->gaitFrame().walkers;
        return walkers && walkers->front().gait == edited().own();
    }));

    click("Start from Nothing");
    auto* const feet = find<FootChart>();
    drag(feet, {feet->placeOf(2, 10), feet->placeOf(2, 15), feet->placeOf(2, 22)});
    QCOMPARE(edited().own().feet[2], (FootGenes{true, 10, 22}));
    QVERIFY(soon([&] { return label("gaitResult").contains("OX goes 0.0 grid units"); }));
    click("Race the Evolved One");
    find<WalkerView>()->setSpeed(100);
    QVERIFY(soon([&] { return label("raceResult").startsWith("The evolved gait wins"); }));
    press("Ctrl+Shift+G");
    const Gait still = edited().own();
    click("Improve from Here");
    QVERIFY(soon([&] { return edited().own() != still; }));
    const EditedGait improved = edited();
    QVERIFY(trialOf(walkerOf(improved.specimen, Medium::Land)).advance.x > 3);

    click("Export Creature");
    chooseFile(scratch->path("ox.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("ox.yaml")); }));
    QVERIFY(
        std::get<Specimen>(readAnyFile(scratch->path("ox.yaml"))).genome.gaits[Medium::Land].gait ==
        improved.own());
    bool saved = false;
    window->document().save(scratch->path("world.yaml").c_str(), [&] { saved = true; });
    QVERIFY(soon([&] { return saved; }));
    undoStack().undo();
    QVERIFY(edited().own() == still);
    openFile(scratch->path("world.yaml"));
    QVERIFY(edited() == improved);
}

void NewcomerTest::startingAgainOffersToKeepTheReleasedWords() {
    open(quietDesk({120, 100}));
    type("cat");
    QVERIFY(soon([&] { return countOf(frame(), U"CAT") == 10; }));
    press("F5");
    QVERIFY(soon([] { return !question().isEmpty(); }));
    QTest::mouseClick(
        qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(QMessageBox::Discard),
        Qt::LeftButton);
    refocus();
    QVERIFY(soon([&] { return frame().creatures.empty(); }));
    click("Start Again with Them");
    QVERIFY(soon(
        [&] { return countOf(frame(), U"CAT") == 10 && frame().sample.tally.founders == 10; }));
}

void NewcomerTest::aSpeciesKeepsTheNamesThatItHad() {
    Frame shown = frameOf(found(busyDesk(1)));
    HistorySnapshot history{{shown.sample, shown.sample}};
    history.series.back().tick = shown.horizon = ticksPerMinute;
    history.species.resize(shown.sample.species, {.name = U"MCUSU"});
    history.news = {{.species = 1, .word = U"MOUSE"},
                    {.tick = ticksPerMinute, .species = 1, .word = U"MCUSU"}};
    history.lineage = {{U"MOUSE"}, {U"MCUSU"}};
    shown.history = std::make_shared<const HistorySnapshot>(history);
    QCOMPARE(DeskChartData(shown, {}).population().curves.front().name, "MCUSU");
    history.lineage.back().parent = U"MOUSE";
    shown.history = std::make_shared<const HistorySnapshot>(history);
    const PlotData chart = DeskChartData(shown, {}).population();
    QCOMPARE(chart.curves.front().name, "MOUSE → MCUSU");
    QVERIFY(readOut(chart, {0, 0}, 0).contains("\nMOUSE: "));
    QVERIFY(readOut(chart, {1, 0}, 0).contains("\nMCUSU: "));
}

void NewcomerTest::anEmptyDeskIsEmptyAndExperimentsHaveLabels() {
    open(quietDesk({100, 100}));
    trigger("New Empty Desk");
    QVERIFY(soon([&] { return frame().scenario->terrain.size.x != 100; }));
    QVERIFY(frame().pieces.empty() && frame().creatures.empty());
    press("Ctrl+5");
    const auto* const measures = find<QListWidget>("measures");
    for (const Model& model : models()) {
        for (const std::string& measure : model.measures) {
            QVERIFY2(ExperimentLabels::ofMeasure(measure).front().isUpper(), measure.c_str());
        }
    }
    QCOMPARE(measures->findItems("Mass gene, spread", Qt::MatchExactly).size(), 1);
    const auto* const table = find<QTableWidget>("treatments");
    QCOMPARE(static_cast<QStyledItemDelegate*>(table->itemDelegate())
                 ->displayText(table->item(2, 1)->text(), {}),
             "Coffee, Size: 1.8");
}

void NewcomerTest::everyBenchFitsALaptopAndCanBeReachedOnHalfOfFullHd() {
    open(shippedScenario("default"));
    for (const QSize size : {QSize(1366, 700), QSize(960, 480)}) {
        window->resize(size);
        for (int digit = 1; digit <= 9; ++digit) {
            press(qPrintable(QString("Ctrl+%1").arg(digit)));
            QCoreApplication::processEvents();
            QCOMPARE(window->size(), size);
            const auto* const area =
                qobject_cast<QScrollArea*>(find<Bench>()->parent()->parent()->parent());
            const QSize hidden(area->horizontalScrollBar()->maximum(),
                               area->verticalScrollBar()->maximum());
            QCOMPARE(area->viewport()->size() + hidden, find<Bench>()->size());
            QVERIFY2(hidden.isNull() || size.width() < 1366, qPrintable(QString::number(digit)));
        }
    }
}

} // namespace morpheme
