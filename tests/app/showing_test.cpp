#include "tests/app/showing_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "tests/support/small_world.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"

#include <QAbstractSpinBox>
#include <QBuffer>
#include <QComboBox>
#include <QImageReader>
#include <QLineEdit>
#include <QTabBar>

namespace morpheme {

/// Each tab counts as one.
int ShowingTest::controlsInSight() const {
    int count = 0;
    for (const QWidget* const widget : window->findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->parent()->inherits("QMenuBar") ||
            widget->parent()->inherits("QAbstractSpinBox")) {
            continue;
        }
        const auto* const tabs = qobject_cast<const QTabBar*>(widget);
        for (int tab = 0; tabs != nullptr && tab < tabs->count(); ++tab) {
            count += tabs->isTabVisible(tab) ? 1 : 0;
        }
        for (const char* const kind :
             {"QAbstractButton", "QComboBox", "QAbstractSlider", "QLineEdit", "QAbstractSpinBox",
              "QAbstractItemView", "QGraphicsView"}) {
            count += widget->inherits(kind) ? 1 : 0;
        }
    }
    return count;
}

QByteArray ShowingTest::saved(const std::string& name) {
    chooseFile(scratch->path(name));
    const bool written = soon([&] { return isFile(scratch->path(name)); });
    refocus();
    return written ? QByteArray::fromStdString(readFile(scratch->path(name))) : "";
}

void ShowingTest::theFirstScreenIsMostlyDeskAndRemembersWhatWasOpened() {
    const auto openSmall = [&] {
        open(busyDesk(1));
        window->showNormal();
        window->resize(1366, 768);
        QCoreApplication::processEvents();
    };
    openSmall();
    QVERIFY(soon([&] { return window->width() == 1366 && find<DeskView>()->width() > 1000; }));
    QVERIFY(find<DeskView>()->width() * find<DeskView>()->height() >= 0.7 * 1366 * 768);
    const int atFirst = controlsInSight();
    QVERIFY2(atFirst <= 20, qPrintable(QString::number(atFirst)));
    click("Charts");
    click("Arrange");
    press("Ctrl+7");
    openSmall();
    QVERIFY(find<DeskChartTabs>() && controlsInSight() > atFirst + 16);
    const auto* const tabs = find<QTabBar>("benches");
    QVERIFY(tabs->isTabVisible(tabs->count() - 2) && !tabs->isTabVisible(tabs->count() - 1));
    click("Charts");
    click("Arrange");
    trigger("Put the Last Four");
    QCOMPARE(controlsInSight(), atFirst);
}

void ShowingTest::aDeskOpensWithTheColoursAndChartOfItsCaption() {
    Scenario scenario = busyDesk(1);
    applySetting(scenario, "show.colours=gene");
    applySetting(scenario, "show.chart=histogram");
    applySetting(scenario, "show.gene=attack");
    open(scenario);
    QVERIFY(find<DeskView>()->deskStyle().colouring == Colouring::Gene &&
            find<DeskView>()->deskStyle().gene == Gene::Attack);
    const PlotData bars = find<DeskChartTabs>()->currentPlot()->shown();
    QCOMPARE(bars.xTitle, "Attack");
    QCOMPARE(bars.curves.back().name, "At the start, to scale");
    open(busyDesk(1));
    QVERIFY(find<DeskView>()->deskStyle().colouring == Colouring::Species &&
            !window->findChild<DeskChartTabs*>()->isVisible());
}

void ShowingTest::presentShowsTheDeskAndEscEndsIt() {
    Scenario scenario = quietDesk({200, 120});
    scenario.watch = "Look <b>here</b>";
    scenario.founders = {{U"CAT", 3}, {U"STORM", 5}};
    open(scenario);
    press("F4");
    QVERIFY(soon([&] { return label("commonestWord") == "STORM"; }));
    QCOMPARE(label("presentedCaption"), "Look <b>here</b>");
    QVERIFY(window->isFullScreen());
    QCOMPARE(controlsInSight(), 2);
    const QString first = find<Plot>()->shown().title;
    press("Ctrl+PgDown");
    QVERIFY(soon([&] { return find<Plot>()->shown().title != first; }));
    pause();
    press("Esc");
    QVERIFY(!window->isFullScreen() && find<QLineEdit>("word") && find<DeskView>());
}

void ShowingTest::theNextBirthIsFoundAndWatchingChangesNoHash() {
    open(busyDesk(5));
    trigger("Director's Camera");
    trigger("Show Me the Next Infection");
    QVERIFY(soon([&] { return label("hint").startsWith("Nobody is infected"); }));
    pause();
    trigger("Show Me the Next Birth");
    QVERIFY(soon([&] {
        return std::ranges::any_of(frame().moments, [&](const Moment& moment) {
            return moment.kind == Moment::Kind::Birth && moment.lead == frame().selectedId &&
                   find<DeskView>()->seen().contains(moment.place);
        });
    }));
    pause();
    Run unwatched(found(busyDesk(5)));
    unwatched.advance(frame().sample.tick, testExecution());
    QCOMPARE(savedHash(), hashOf(unwatched.world()));
}

void ShowingTest::theDeskPausesAtChosenNews() {
    Scenario scenario = quietDesk({200, 120});
    scenario.founders = {{U"CAT", 2}, {U"STORM", 2}};
    scenario.events = {{0.5F, Bottleneck{1}}};
    open(scenario);
    trigger("An Extinction");
    window->document().session().setSpeed(Simulation::flatOut);
    QVERIFY(soon([&] { return frame().paused; }));
    QVERIFY(frame().sample.population == 1 && frame().sample.tick < 2 * ticksPerMinute / 3);
    QVERIFY2(label("hint").contains("has died out"), qPrintable(label("hint")));
}

void ShowingTest::foundersAgainstThemselvesHaveNotChangedAndDoNotWin() {
    Scenario scenario = quietDesk({120, 80});
    scenario.founders = {{U"CAT", 4}};
    open(scenario);
    pause();
    press("Ctrl+Shift+A");
    QVERIFY(soon([&] { return label("changes").contains("It is spelt as it was."); }));
    QCOMPARE(label("changes").count("Much as it was."), 3);
    click("Why?");
    QVERIFY(soon([&] { return !label("worth").isEmpty(); }));
    QVERIFY2(!label("worth").contains(" win"), qPrintable(label("worth")));
}

void ShowingTest::aPausedDeskGivesAPictureAndAClipThatMoves() {
    open(busyDesk(1));
    pause();
    const Tick tick = frame().sample.tick;
    press("Ctrl+Shift+P");
    choose(find<QComboBox>("pictureSize"), "Wide");
    click("Save");
    QCOMPARE(QImage::fromData(saved("desk.png")).size(), QSize(1280, 720));
    QVERIFY(QTest::qWaitForWindowActive(window.get()));
    press("Ctrl+G");
    for (const char* const side : {"pictureWidth", "pictureHeight"}) {
        find<QAbstractSpinBox>(side)->setProperty("value", 160);
    }
    QVERIFY(soon([&] { return find<QWidget>("savePicture")->isEnabled(); }));
    click("Save");
    QByteArray bytes = saved("desk.gif");
    QBuffer buffer(&bytes);
    QImageReader clip(&buffer);
    QCOMPARE(clip.imageCount(), 200);
    const QImage first = clip.read();
    QCOMPARE(clip.nextImageDelay(), 40);
    QImage last;
    while (clip.canRead()) {
        last = clip.read();
    }
    QVERIFY(first.size() == QSize(160, 160) && last != first && frame().sample.tick == tick);
}

void ShowingTest::aWordIsExportedBeforeItHasLanded() {
    open(quietDesk({200, 120}));
    press("Ctrl+E");
    QVERIFY(banner().startsWith("Click a creature first"));
    fill("word", "Jürgen");
    press("Ctrl+E");
    QVERIFY(saved("mine.yaml").contains("JURGEN"));
    QCOMPARE(label("wordNote"), "Made JURGEN.");
    trigger("New Empty Desk");
    click("Discard");
    QVERIFY(soon([&] { return label("wordNote").isEmpty(); }));
}

void ShowingTest::textGrowsAndOldStepsLoseTheirNamesInAnotherLanguage() {
    open(quietDesk({200, 120}));
    type("cat");
    QVERIFY(soon([&] { return undoStack().undoText() == "Release CAT"; }));
    const int usual = find<QLineEdit>("word")->fontMetrics().height();
    window->findChild<QAction*>("textSize:150")->trigger();
    QVERIFY(soon([&] { return find<QLineEdit>("word")->fontMetrics().height() > 1.3 * usual; }));
    QCOMPARE(undoStack().undoText(), "Release CAT");
    window->findChild<QAction*>("language:de")->trigger();
    QVERIFY(soon([&] { return undoStack().canUndo() && undoStack().undoText().isEmpty(); }));
}

} // namespace morpheme
