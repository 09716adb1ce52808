#include "tests/app/window_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "tests/support/small_world.h"
#include "widgets/banner.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/gauges.h"
#include "widgets/painting/qt_conversions.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QLineSeries>
#include <QMimeData>
#include <QSettings>
#include <QSignalSpy>
#include <QSlider>
#include <QTest>

#include <filesystem>

namespace morpheme {

void WindowTest::typingStormPutsAWalkingStormOnTheDesk() {
    open(shippedScenario("default"));
    type("Storm");
    // The key press has returned with the work still to do, and frames keep coming meanwhile.
    QCOMPARE(countOf(frame(), U"STORM"), 0);
    const QSignalSpy frames(&window->document().session(), &Session::frameChanged);
    QVERIFY(soon([&] { return countOf(frame(), U"STORM") == 10; }));
    QVERIFY(frames.size() > 1);
    QCOMPARE(window->findChild<QLabel*>("inspected")->text(), "STORM");
    QCOMPARE(window->findChild<Gauges*>("needs")->gauges().size(), 6U);
    const Vec2 start = frame().selected->position();
    QVERIFY(soon(
        [&] { return !frame().selected || distance(frame().selected->position(), start) > 8; }));
    QVERIFY(soon([&] { return frame().selected && frame().selected->motion.ramp > 0; }));
}

void WindowTest::aBadWordStaysWithItsReason() {
    open(quietDesk({100, 100}));
    const QString word = "<b>" + QString(20, u'R');
    type(word);
    QVERIFY(label("wordError").contains("<B>RRR") && label("wordError").contains("too long"));
    QCOMPARE(window->findChild<QLineEdit*>("word")->text(), word);
    QVERIFY(!document().scenario().alphabet.has(U'<'));
}

void WindowTest::pauseStepAndPick() {
    open(busyDesk(1));
    pause();
    const Tick tick = frame().sample.tick;
    QTest::keyClick(window.get(), Qt::Key_Period, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().sample.tick != tick; }));
    QCOMPARE(frame().sample.tick, tick + 1);

    auto* const view = find<DeskView>();
    view->zoomToFit();
    const CreatureId id = frame().creatures.back().id;
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->mapFromScene(pointOf(frame().points.back())));
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    QCOMPARE(frame().selected->id, id);
}

void WindowTest::theWindowAgreesWithARunWithoutIt() {
    open(busyDesk(5));
    find<DeskView>()->pickNeighbour(1);
    find<QComboBox>("speed")->setCurrentText("30× speed");
    QVERIFY(soon([&] { return frame().sample.tick > 700; }));
    pause();
    Run alone(found(busyDesk(5)));
    alone.advance(frame().sample.tick, testExecution());
    QCOMPARE(savedHash(), hashOf(alone.world()));
}

void WindowTest::rewindingAndForkingKeepsTheOldFutureOnTheCharts() {
    open(busyDesk(5));
    type("cat");
    QVERIFY(soon([&] { return countOf(frame(), U"CAT") > 0; }));
    find<QComboBox>("speed")->setCurrentText("30× speed");
    QVERIFY(soon([&] { return frame().sample.tick > 1000; }));
    pause();
    const Tick end = frame().sample.tick;
    const std::uint64_t hash = savedHash();
    auto* const slider = find<QSlider>("timeline");
    const auto goTo = [&](Qt::Key key, Tick tick) {
        QTest::keyClick(slider, key);
        return soon([&] { return frame().sample.tick == tick && !frame().seeking; });
    };
    QVERIFY(goTo(Qt::Key_Home, 0));
    QVERIFY(goTo(Qt::Key_End, end));
    QCOMPARE(savedHash(), hash);

    QVERIFY(goTo(Qt::Key_Home, 0));
    QTest::keyClick(window.get(), Qt::Key_L, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().horizon == 0; }));
    click("Charts");
    const Plot* const lines = window->findChild<DeskChartTabs*>()->currentPlot();
    const auto* const old = qobject_cast<QLineSeries*>(lines->chart()->series().back());
    QCOMPARE(old->pen().style(), Qt::DashLine);
    QVERIFY(old->count() > 5);
}

void WindowTest::extinctionPausesAndOffersToRewind() {
    Scenario doomed = quietDesk({100, 100});
    doomed.founders = {{U"E", 3}};
    doomed.life.thirstSeconds = doomed.life.parchSeconds = 1;
    open(doomed);
    QVERIFY(soon([&] { return !banner("epitaph").isEmpty(); }));
    QVERIFY(banner("epitaph").contains("Thirst: 3"));
    QVERIFY(frame().paused);
    QCOMPARE(frame().history->series.back().population, 0);
    click("Rewind");
    QVERIFY(soon([&] { return frame().sample.population == 3; }));

    QTest::keyClick(window.get(), Qt::Key_P, Qt::ControlModifier);
    QVERIFY(soon([&] { return !banner("epitaph").isEmpty(); }));
    QTest::keyClick(window.get(), Qt::Key_T, Qt::ControlModifier);
    type("cat");
    QVERIFY(soon([&] { return banner("epitaph").isEmpty(); }));
}

void WindowTest::aRefusedFileLeavesTheWorldUntouched() {
    open(busyDesk(1));
    pause();
    const std::uint64_t hash = savedHash();
    drop(scratch->write("cut.yaml", readFile(scratch->path("now.yaml")).substr(0, 20'000)));
    QVERIFY(soon([&] { return banner().contains("cut off"); }));
    QCOMPARE(savedHash(), hash);
}

void WindowTest::aCreatureGoesFromOneDeskToAnother() {
    open(busyDesk(1));
    pause();
    find<DeskView>()->pickNeighbour(1);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    const std::string exported = pack(frame().selected->phenotype->genome);
    const std::string path = scratch->path("pet.yaml");
    QTest::keyClick(window.get(), Qt::Key_E, Qt::ControlModifier);
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    drop(scratch->write("empty.yaml", "name: Empty"));
    QVERIFY(soon([&] { return frame().scenario->name == "Empty"; }));
    drop(path);
    QVERIFY(soon([&] { return frame().sample.population == 10; }));
    QVERIFY(pack(frame().creatures.front().phenotype->genome) == exported);
    QCOMPARE(QSettings().value("recent").toStringList().front(), path.c_str());
}

void WindowTest::unsavedChangesAreAskedAbout() {
    open(quietDesk({100, 100}));
    type("cat");
    QVERIFY(soon([&] { return window->isWindowModified(); }));
    window->close();
    click("Cancel");
    QVERIFY(window->isVisible());
    window->close();
    click("Save");
    chooseFile(scratch->path("kept.yaml"));
    QVERIFY(soon([&] { return !window->isVisible(); }));
    QCOMPARE(std::get<Run>(readAnyFile(scratch->path("kept.yaml"))).world().creatures.size(), 10U);
}

void WindowTest::aFailedSaveKeepsTheWindowOpen() {
    open(quietDesk({100, 100}));
    type("cat");
    QVERIFY(soon([&] { return window->isWindowModified(); }));
    window->document().save(scratch->path("no/folder.yaml").c_str());
    window->close();
    click("Cancel");
    QVERIFY(banner().contains("cannot write"));
    QVERIFY(window->isVisible() && window->isWindowModified());
}

void WindowTest::aCrashIsRecoveredFrom() {
    open(busyDesk(1));
    QVERIFY(soon([&] { return frame().sample.tick > 3; }));
    pause();
    const std::uint64_t hash = savedHash();
    QSignalSpy saved(&window->autosaver(), &Autosaver::saved);
    window->autosaver().saveNow();
    QVERIFY(saved.wait(120'000));
    // A crash leaves the folder as it is now, with nobody holding its lock.
    const std::string folder = scratch->path("autosave");
    const std::string crashed = scratch->path("crashed");
    std::filesystem::copy(std::filesystem::directory_iterator(folder)->path(), crashed);
    std::filesystem::remove(crashed + "/lock");
    window.reset();
    QVERIFY(std::filesystem::is_empty(folder));
    std::filesystem::rename(crashed, folder + "/crashed");

    open(quietDesk({100, 100}));
    click("Recover");
    QVERIFY(soon([&] { return frame().scenario->name == "Busy"; }));
    QVERIFY(window->isWindowModified());
    QCOMPARE(savedHash(), hash);
    QVERIFY(soon([&] { return !std::filesystem::exists(folder + "/crashed"); }));
}

void WindowTest::aDamagedAutosaveDoesNotStopTheStart() {
    std::filesystem::create_directories(scratch->path("autosave/crashed"));
    scratch->write("autosave/crashed/desk-1.yaml", "format: morpheme-world/1\nsta");
    open(busyDesk(1));
    QVERIFY(soon([&] { return banner("recovery").contains("cannot be read"); }));
    QVERIFY(soon([&] { return frame().sample.tick > 3; }));
}

} // namespace morpheme
