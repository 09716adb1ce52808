#include "tests/app/window_test.h"

#include "core/ecology/scenario_file.h"
#include "core/ecology/world_state.h"
#include "core/files/disk.h"
#include "tests/support/small_world.h"
#include "widgets/art/shapes.h"
#include "widgets/banner.h"
#include "widgets/desk_view.h"
#include "widgets/gauges.h"
#include "widgets/time_chart.h"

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
namespace {

/// Patient enough for a sanitizer on a busy machine: nothing here is a test of speed.
bool soon(const std::function<bool()>& done) {
    return QTest::qWaitFor(done, 120'000);
}

int countOf(const Frame& frame, const Word& word) {
    return static_cast<int>(std::ranges::count(
        frame.figures, word, [](const Figure& figure) { return figure.physique->blueprint.word; }));
}

} // namespace

void WindowTest::init() {
    scratch_ = std::make_unique<Scratch>();
    QCoreApplication::setOrganizationName("Morpheme");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, scratch_->folder().c_str());
}

void WindowTest::cleanup() {
    window_.reset();
}

void WindowTest::open(const Scenario& scenario) {
    window_ =
        std::make_unique<MainWindow>(scratch_->write("start.yaml", scenarioText(scenario)).c_str(),
                                     scratch_->path("autosave").c_str());
    window_->show();
    QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    QVERIFY(soon([&] { return window_->document().session().frame() != nullptr; }));
}

void WindowTest::type(const QString& word) {
    QTest::keyClicks(window_->focusWidget(), word);
    QTest::keyClick(window_->focusWidget(), Qt::Key_Return);
}

void WindowTest::pause() {
    QTest::keyClick(window_.get(), Qt::Key_P, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().paused; }));
}

void WindowTest::drop(const std::string& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path.c_str())});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QDropEvent release({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(window_->windowHandle(), &enter);
    QApplication::sendEvent(window_->windowHandle(), &release);
}

void WindowTest::click(const QString& label) {
    QAbstractButton* found = nullptr;
    QVERIFY(soon([&] {
        for (QAbstractButton* button : window_->findChildren<QAbstractButton*>()) {
            found = button->isVisible() && button->text().remove('&').startsWith(label) ? button
                                                                                        : found;
        }
        return found != nullptr;
    }));
    QTest::mouseClick(found, Qt::LeftButton);
}

void WindowTest::chooseFile(const std::string& path) {
    QVERIFY(soon(
        [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr; }));
    auto* const name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path.c_str());
    QTest::keyClick(name, Qt::Key_Return);
}

std::uint64_t WindowTest::savedHash() {
    bool saved = false;
    window_->document().save(scratch_->path("now.yaml").c_str(), [&] { saved = true; });
    return soon([&] { return saved; })
               ? hashOf(std::get<Run>(readAnyFile(scratch_->path("now.yaml"))).world())
               : 0;
}

QString WindowTest::banner(const QString& name) const {
    const auto* const found = window_->findChild<Banner*>(name);
    return found->isVisible() ? found->message() : QString();
}

void WindowTest::typingStormPutsAWalkingStormOnTheDesk() {
    open(shippedScenario("default"));
    type("Storm");
    // The key press has returned with the work still to do, and frames keep coming meanwhile.
    QCOMPARE(countOf(frame(), U"STORM"), 0);
    const QSignalSpy frames(&window_->document().session(), &Session::frameChanged);
    QVERIFY(soon([&] { return countOf(frame(), U"STORM") == 6; }));
    QVERIFY(frames.size() > 1);
    QCOMPARE(window_->findChild<QLabel*>("inspected")->text(), "STORM");
    QCOMPARE(window_->findChild<Gauges*>("needs")->gauges().size(), 6U);
    const Vec2 start = frame().selected->position();
    QVERIFY(soon(
        [&] { return !frame().selected || distance(frame().selected->position(), start) > 8; }));
    QVERIFY(frame().selected && frame().selected->motion.ramp > 0);
}

void WindowTest::aBadWordStaysWithItsReason() {
    open(quietDesk({100, 100}));
    type("<b>R2");
    QVERIFY(window_->findChild<QLabel*>("wordError")->text().contains("'<'"));
    QCOMPARE(window_->findChild<QLineEdit*>("word")->text(), "<b>R2");
}

void WindowTest::pauseStepAndPick() {
    open(busyDesk(1));
    pause();
    const Tick tick = frame().sample.tick;
    QTest::keyClick(window_.get(), Qt::Key_Period, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().sample.tick != tick; }));
    QCOMPARE(frame().sample.tick, tick + 1);

    auto* const view = window_->findChild<DeskView*>();
    view->zoomToFit();
    const CreatureId id = frame().figures.back().id;
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->mapFromScene(pointOf(frame().points.back())));
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    QCOMPARE(frame().selected->id, id);
}

void WindowTest::theWindowAgreesWithARunWithoutIt() {
    open(busyDesk(5));
    window_->findChild<DeskView*>()->pickNeighbour(1);
    window_->findChild<QComboBox*>("speed")->setCurrentText("30× speed");
    QVERIFY(soon([&] { return frame().sample.tick > 700; }));
    pause();
    Run alone(found(busyDesk(5)));
    alone.advance(frame().sample.tick, testEngine());
    QCOMPARE(savedHash(), hashOf(alone.world()));
}

void WindowTest::rewindingAndForkingKeepsTheOldFutureOnTheCharts() {
    open(busyDesk(5));
    type("cat");
    QVERIFY(soon([&] { return countOf(frame(), U"CAT") > 0; }));
    window_->findChild<QComboBox*>("speed")->setCurrentText("30× speed");
    QVERIFY(soon([&] { return frame().sample.tick > 1000; }));
    pause();
    const Tick end = frame().sample.tick;
    const std::uint64_t hash = savedHash();
    auto* const slider = window_->findChild<QSlider*>("timeline");
    const auto goTo = [&](Qt::Key key, Tick tick) {
        QTest::keyClick(slider, key);
        return soon([&] { return frame().sample.tick == tick && !frame().seeking; });
    };
    QVERIFY(goTo(Qt::Key_Home, 0));
    QVERIFY(goTo(Qt::Key_End, end));
    QCOMPARE(savedHash(), hash);

    QVERIFY(goTo(Qt::Key_Home, 0));
    QTest::keyClick(window_.get(), Qt::Key_L, Qt::ControlModifier);
    QVERIFY(soon([&] { return frame().horizon == 0; }));
    auto* const lines = window_->findChild<QTabWidget*>()->currentWidget();
    const auto* const old =
        qobject_cast<QLineSeries*>(qobject_cast<TimeChart*>(lines)->chart()->series().back());
    QCOMPARE(old->pen().style(), Qt::DashLine);
    QVERIFY(old->count() > 5);
}

void WindowTest::extinctionPausesAndOffersToRewind() {
    Scenario doomed = quietDesk({100, 100});
    doomed.founders = {{U"E", 3}};
    doomed.life.thirstSeconds = doomed.life.parchSeconds = 1;
    open(doomed);
    QVERIFY(soon([&] { return !banner().isEmpty(); }));
    QVERIFY(banner().contains("Thirst: 3"));
    QVERIFY(frame().paused);
    QCOMPARE(frame().chronicle->series.back().population, 0);
    click("Rewind");
    QVERIFY(soon([&] { return frame().sample.population == 3; }));

    QTest::keyClick(window_.get(), Qt::Key_P, Qt::ControlModifier);
    QVERIFY(soon([&] { return !banner().isEmpty(); }));
    QTest::keyClick(window_.get(), Qt::Key_T, Qt::ControlModifier);
    type("cat");
    QVERIFY(soon([&] { return banner().isEmpty(); }));
}

void WindowTest::aRefusedFileLeavesTheWorldUntouched() {
    open(busyDesk(1));
    pause();
    const std::uint64_t hash = savedHash();
    drop(scratch_->write("cut.yaml", readFile(scratch_->path("now.yaml")).substr(0, 20'000)));
    QVERIFY(soon([&] { return banner().contains("cut off"); }));
    QCOMPARE(savedHash(), hash);
}

void WindowTest::aCreatureGoesFromOneDeskToAnother() {
    open(busyDesk(1));
    pause();
    window_->findChild<DeskView*>()->pickNeighbour(1);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    const std::string exported = pack(frame().selected->physique->blueprint);
    const std::string path = scratch_->path("pet.yaml");
    QTest::keyClick(window_.get(), Qt::Key_E, Qt::ControlModifier);
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    drop(scratch_->write("empty.yaml", "name: Empty"));
    QVERIFY(soon([&] { return frame().scenario->name == "Empty"; }));
    drop(path);
    QVERIFY(soon([&] { return frame().sample.population == 6; }));
    QVERIFY(pack(frame().figures.front().physique->blueprint) == exported);
    QCOMPARE(QSettings().value("recent").toStringList().front(), path.c_str());
}

void WindowTest::unsavedChangesAreAskedAbout() {
    open(quietDesk({100, 100}));
    type("cat");
    QVERIFY(soon([&] { return window_->isWindowModified(); }));
    window_->close();
    click("Cancel");
    QVERIFY(window_->isVisible());
    window_->close();
    click("Save");
    chooseFile(scratch_->path("kept.yaml"));
    QVERIFY(soon([&] { return !window_->isVisible(); }));
    QCOMPARE(std::get<Run>(readAnyFile(scratch_->path("kept.yaml"))).world().creatures.size(), 6U);
}

void WindowTest::aFailedSaveKeepsTheWindowOpen() {
    open(quietDesk({100, 100}));
    type("cat");
    QVERIFY(soon([&] { return window_->isWindowModified(); }));
    window_->document().save(scratch_->path("no/folder.yaml").c_str());
    window_->close();
    click("Cancel");
    QVERIFY(banner().contains("cannot write"));
    QVERIFY(window_->isVisible() && window_->isWindowModified());
}

void WindowTest::aCrashIsRecoveredFrom() {
    open(busyDesk(1));
    QVERIFY(soon([&] { return frame().sample.tick > 3; }));
    pause();
    const std::uint64_t hash = savedHash();
    QSignalSpy saved(&window_->autosaver(), &Autosaver::saved);
    window_->autosaver().saveNow();
    QVERIFY(saved.wait(120'000));
    // A crash leaves the folder as it is now, with nobody holding its lock.
    const std::string folder = scratch_->path("autosave");
    const std::string crashed = scratch_->path("crashed");
    std::filesystem::copy(std::filesystem::directory_iterator(folder)->path(), crashed);
    std::filesystem::remove(crashed + "/lock");
    window_.reset();
    QVERIFY(std::filesystem::is_empty(folder));
    std::filesystem::rename(crashed, folder + "/crashed");

    open(quietDesk({100, 100}));
    click("Recover");
    QVERIFY(soon([&] { return frame().scenario->name == "Busy"; }));
    QVERIFY(window_->isWindowModified());
    QCOMPARE(savedHash(), hash);
    QVERIFY(soon([&] { return !std::filesystem::exists(folder + "/crashed"); }));
}

void WindowTest::aDamagedAutosaveDoesNotStopTheStart() {
    std::filesystem::create_directories(scratch_->path("autosave/crashed"));
    scratch_->write("autosave/crashed/desk-1.yaml", "format: morpheme-world/1\nsta");
    open(busyDesk(1));
    QVERIFY(soon([&] { return banner("recovery").contains("cannot be read"); }));
    QVERIFY(soon([&] { return frame().sample.tick > 3; }));
}

} // namespace morpheme

QTEST_MAIN(morpheme::WindowTest)
