#include "tests/app/genetics_test.h"

#include "app/benches/lessons_bench.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/experiment/replicates.h"
#include "core/files/disk.h"
#include "editors/genetics/lesson_panel.h"
#include "tests/support/small_world.h"
#include "widgets/desk_view.h"
#include "widgets/genetics/chart_grid.h"

#include <QApplication>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QToolButton>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

QAbstractButton* buttonReading(const QWidget& window, const QString& text) {
    for (QAbstractButton* const button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove('&').startsWith(text)) {
            return button;
        }
    }
    throw std::logic_error("no button reads " + text.toStdString());
}

void chooseInMenu(bool mouse, const QString& text) {
    auto* const menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    const QList<QAction*> items = menu->actions();
    const auto item = std::ranges::find_if(
        items, [&](const QAction* action) { return action->text().remove('&').startsWith(text); });
    QVERIFY(item != items.end());
    if (mouse) {
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*item).center());
        return;
    }
    for (int presses = 0; menu->activeAction() != *item && presses <= items.size(); ++presses) {
        QTest::keyClick(menu, Qt::Key_Down);
    }
    QTest::keyClick(menu, Qt::Key_Return);
}

} // namespace

void GeneticsTest::openBench(const Scenario& scenario) {
    open(scenario);
    window->setWindowState(Qt::WindowNoState);
    window->resize(1366, 740);
    press("Ctrl+9");
    QVERIFY(window->size() == QSize(1366, 740));
}

void GeneticsTest::use(bool mouse, QAbstractButton* button, const QString& menuItem) {
    for (int presses = 0; !mouse && !button->hasFocus(); ++presses) {
        QVERIFY2(presses < 60, qPrintable("Tab never reaches " + button->text()));
        press("Tab");
    }
    bool chosen = menuItem.isEmpty();
    if (!chosen) { // a tool button's menu blocks until it closes
        QTimer::singleShot(0, this, [&] {
            chooseInMenu(mouse, menuItem);
            chosen = true;
        });
    }
    mouse ? QTest::mouseClick(button, Qt::LeftButton) : QTest::keyClick(button, Qt::Key_Space);
    QVERIFY(soon([&] { return chosen; }));
    refocus();
}

void GeneticsTest::showForm(const QString& tab) {
    auto* const tabs = find<QTabWidget>();
    for (int i = 0; i < tabs->count(); ++i) {
        if (tabs->tabText(i) == tab) {
            QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {},
                              tabs->tabBar()->tabRect(i).center());
        }
    }
}

void GeneticsTest::setCell(const QString& table, int row, int column, const QString& text) {
    find<QTableWidget>(table)->item(row, column)->setText(text);
}

const PlotData& GeneticsTest::firstChart() const {
    static const PlotData none;
    const Plot* const plot = find<ChartGrid>()->panes().front()->plot();
    return plot != nullptr ? plot->shown() : none;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): Qt Test calls slots
void GeneticsTest::aNewUserFollowsALethal_data() {
    QTest::addColumn<bool>("mouse");
    QTest::newRow("mouse") << true;
    QTest::newRow("keyboard") << false;
}

void GeneticsTest::aNewUserFollowsALethal() {
    QFETCH(bool, mouse);
    // A small herd with long lives, so that its half hours are quick and hold few generations.
    Scenario herd = shippedScenario("first-steps");
    herd.founders = {{U"PET", 30}};
    herd.life.limit = 40;
    herd.life.lifespan = 600;
    herd.life.founderSpeeds = {};
    herd.life.mutation.scale = 0;
    openBench(herd);
    pause();
    window->document().session().seek(0); // so that the run does not depend on the machine's speed
    QVERIFY(soon([&] { return frame().sample.tick == 0; }));
    use(mouse, find<QPushButton>("remedy"), "Recessive Lethal");
    QCOMPARE(label("locusSummary"), "a/a dies at birth.");
    use(mouse, buttonReading(*window, "Run 30 Minutes"));
    QVERIFY(
        soon([&] { return frame().paused && frame().sample.tick >= Tick{30} * ticksPerMinute; }));
    use(mouse, buttonReading(*window, "Run 20 More Like This"));
    QVERIFY(soon([&] { return firstChart().note.startsWith("Other runs: 20."); }));

    // One run is mostly luck, so the fall and the lingering are judged on all twenty.
    double first = 0;
    double last = 0;
    int lingering = 0;
    for (const PlotData::Curve& curve : firstChart().curves) {
        if (curve.style == Style::Thin && !curve.points.isEmpty()) {
            first += curve.points[1].y();
            last += curve.points.back().y();
            lingering += curve.points.back().y() > 0 ? 1 : 0;
        }
    }
    QVERIFY2(last < 0.8 * first && lingering >= 10,
             qPrintable(QString("%1 %2 %3").arg(first).arg(last).arg(lingering)));
    QVERIFY(firstChart().note.contains(QString("fixed in 0, lost in %1,").arg(20 - lingering)));

    const std::string path = scratch->path("lethal.csv");
    use(mouse, find<ChartGrid>()->panes().front()->findChild<QToolButton*>("exportChart"),
        "Export as CSV");
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    const QString table = QString::fromStdString(readFile(path));
    QVERIFY(table.contains("\"Allele a, run 20\"") && table.contains("Theory for a lethal"));
}

void GeneticsTest::genesAndRegionsAreEditedWithUndo() {
    openBench(busyDesk(1));
    pause();
    const Scenario before = document().scenario();
    trigger("Dominant");
    setCell("effects", 1, 1, "0.8");
    setCell("alleles", 0, 1, "25%");
    fill("locusName", "thrift");
    fill("locus.chromosome", "2");
    fill("locus.place", "12.5");
    setCell("effects", 2, 1, "-1");
    QVERIFY(label("lociError").contains("0 to 10"));
    QCOMPARE(find<QTableWidget>("effects")->item(2, 1)->text(), "-1");
    setCell("effects", 2, 1, "1");
    showForm("Regions");
    click("Add a Region");
    auto* const view = find<DeskView>();
    drag(view->viewport(), {view->mapFromScene(20, 20), view->mapFromScene(60, 80)});
    QVERIFY(settled());
    const Locus& locus = frame().scenario->loci.at(0);
    QVERIFY(locus.name == "thrift" && locus.chromosome == 2 && locus.at == 12.5F);
    QVERIFY(locus.alleles == (std::vector<Allele>{{"A", 0.25F}, {"a", 0.75F}}));
    QCOMPARE(locus.effects.at(1).factors[Trait::Hunger], 0.8F);
    QVERIFY(distance(frame().scenario->regions.at(0).size, {40, 60}) < 2);
    QCOMPARE(undoStack().count(), 8);
    for (int step = 0; step < 8; ++step) {
        press("Ctrl+Z");
    }
    QVERIFY(settled() && *frame().scenario == before);
}

void GeneticsTest::theFreezerOutlivesTheDeskAndHoldsAContest() {
    openBench(deskWithLoci(1));
    pause();
    showForm("Freezer");
    click("Freeze the Living");
    QVERIFY(soon([&] { return find<QListWidget>("samples")->count() == 1; }));

    Scenario other = busyDesk(2);
    other.founders = {{U"OX", 4}};
    openBench(other);
    pause();
    showForm("Freezer");
    QVERIFY(soon([&] { return find<QListWidget>("samples")->count() == 1; }));
    click("Thaw on This Desk");
    QVERIFY(settled() && countOf(frame(), U"EEL") == 16 && frame().scenario->loci.size() == 3);
    QVERIFY(document().exported().founders.back().sample.has_value());
    press("Ctrl+Z");
    QVERIFY(settled() && frame().sample.population == 4);

    showForm("Contest");
    choose(find<QComboBox>("secondSide"), find<QComboBox>("secondSide")->itemText(2));
    fill("firstWord", "?");
    click("Hold the Contest");
    QVERIFY(label("contestError").contains("?"));
    fill("firstWord", "eel");
    find<QSpinBox>("contestRuns")->setValue(3);
    find<QSpinBox>("contestMinutes")->setValue(1);
    click("Hold the Contest");
    QVERIFY(soon([&] { return label("contestVerdict").contains("over 3 runs"); }));
    const PlotData& chart = find<ChartGrid>()->current()->plot()->shown();
    QCOMPARE(std::ranges::count(chart.curves, Style::Thin, &PlotData::Curve::style), 3);
    QCOMPARE(chart.curves.back().points.front(), QPointF(0, 0.5));
}

void GeneticsTest::theFreezerShiftsTime() {
    openBench(busyDesk(1));
    pause();
    window->document().session().runUntil(ticksIn(40));
    QVERIFY(soon([&] { return frame().sample.tick == ticksIn(40) && frame().paused; }));
    showForm("Contest");
    click("Time Shift");
    QVERIFY(label("contestError").contains("oldest sample"));
    showForm("Freezer");
    for (QAction* const action : window->findChildren<QAction*>()) {
        if (action->text() == "Freeze Six Dates of This Run") {
            action->trigger();
        }
    }
    QVERIFY(soon([&] { return find<QListWidget>("samples")->count() == 3; }));
    showForm("Contest");
    choose(find<QComboBox>("secondSide"), find<QComboBox>("secondSide")->itemText(2));
    find<QSpinBox>("contestRuns")->setValue(2);
    find<QSpinBox>("contestMinutes")->setValue(1);
    click("Time Shift");
    QVERIFY(soon([&] {
        const Plot* const plot = find<ChartGrid>()->current()->plot();
        return plot != nullptr && plot->shown().categories == QStringList{"0:00", "0:20"};
    }));
}

void GeneticsTest::aLessonRunsAndGivesAWorksheet() {
    openBench(quietDesk({100, 100}));
    press("Ctrl+Shift+L");
    use(false, find<QPushButton>("mendel"));
    QVERIFY(soon([&] { return frame().scenario->loci.size() == 1 && frame().paused; }));
    QVERIFY(!buttonReading(*window, "Run the Lesson")->isEnabled());
    use(true, find<QRadioButton>("prediction3"));
    QVERIFY(!find<LessonsBench>()->findChild<ChartGrid*>()->isVisible());
    click("Run the Lesson");
    QVERIFY(soon([&] { return label("lessonFindings").contains("Theory gives"); }));
    QCOMPARE(label("lessonVerdict"), "");
    click("Show the Explanation");
    QVERIFY(soon([&] { return label("lessonVerdict").contains("Theory predicts otherwise"); }));
    QVERIFY(!find<QRadioButton>("prediction2")->isEnabled());
    QVERIFY(frame().sample.tick > 0);
    QCOMPARE(std::ranges::count(firstChart().curves, Style::Theory, &PlotData::Curve::style), 1);

    const std::string path = scratch->path("mine.html");
    click("Save the Worksheet");
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    const QString page = QString::fromStdString(readFile(path));
    QVERIFY(page.contains("☒ Nearly all") && page.contains("class=\"theory\""));
    const QString drawing =
        QByteArray::fromBase64(page.section("base64,", 1).section('"', 0, 0).toUtf8());
    QVERIFY(drawing.contains("Genotypes at pea"));

    window->document().session().setPaused(true);
    click("Genes");
    setCell("effects", 0, 1, "0.5");
    click("Run the Lesson");
    QVERIFY(soon([&] {
        return std::ranges::count(firstChart().curves, "My desk", &PlotData::Curve::name) == 1;
    }));
}

void GeneticsTest::aReplicateCanBeWatched() {
    Scenario scenario = quietDesk({100, 100});
    scenario.founders = {{U"OX", 2}};
    scenario.loci = {{"u", {{"A", 0.5F}, {"a", 0.5F}}}};
    openBench(scenario);
    pause();
    press("Ctrl+M");
    QVERIFY(soon([&] {
        return std::ranges::any_of(window->findChildren<QAction*>(), [](const QAction* action) {
            return action->iconText() == "Watch Another Run…" && action->isEnabled();
        });
    }));
    trigger("Watch Another Run…");
    find<QInputDialog>()->accept();
    QVERIFY(soon([&] { return frame().scenario->seed == seedOfRun(scenario.seed, 0); }));
    QCOMPARE(frame().horizon, Tick{10} * ticksPerMinute);
    QVERIFY(frame().sample.tick < frame().horizon);
}

void GeneticsTest::aThawSaysWhoLacksItsLoci() {
    Scenario scenario = quietDesk({100, 100});
    scenario.founders = {{U"OX", 2}};
    scenario.events = {{5, groupFrom(freeze(found(deskWithLoci(1))), scenario)}};
    openBench(scenario);
    QVERIFY(soon([&] { return banner().contains("(none)"); }));
}

} // namespace morpheme
