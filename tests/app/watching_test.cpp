#include "tests/app/watching_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/scenario_revision.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "editors/rules/input_panel.h"
#include "editors/rules/rule_form.h"
#include "tests/support/small_world.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/family_tree_view.h"
#include "widgets/news_feed.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/sound_device.h"
#include "widgets/tour.h"
#include "widgets/walker_view.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QToolButton>
#include <QValueAxis>

#include <set>

namespace morpheme {

void WatchingTest::openAged(Tick age) {
    Run run(found(busyDesk(5)));
    run.advance(age / 2, testExecution());
    Scenario flooded = busyDesk(5);
    flooded.terrain.spillSize = 1.2F;
    run.perform(Revise{revisionText(flooded)});
    run.advance(age / 2, testExecution());
    open(quietDesk({100, 100}));
    drop(scratch->write("aged.yaml", worldText(run.snapshot())));
    QVERIFY(soon([&] { return frame().scenario->name == "Busy"; }));
    click("Charts");
}

std::string WatchingTest::saved(const std::string& name) {
    chooseFile(scratch->path(name));
    const bool written = soon([&] { return isFile(scratch->path(name)); });
    window->activateWindow();
    return written && QTest::qWaitForWindowActive(window.get()) ? readFile(scratch->path(name))
                                                                : "";
}

void WatchingTest::chartsShowTheRunAndMarkItsEvents() {
    openAged(1800);
    auto* const tabs = find<DeskChartTabs>();
    const auto next = [&] {
        press("Ctrl+PgDown");
        return tabs->currentPlot()->shown();
    };
    const DeskSample& now = frame().sample;
    const PlotData population = tabs->currentPlot()->shown();
    QCOMPARE(population.curves.back().points.back(), QPointF(1, now.population));
    QCOMPARE(population.marks.front().label, "Flood");
    QCOMPARE(population.marks.front().x, 0.5);
    QVERIFY(readOut(population, {0.5, 0}, 0.01).contains("Flood") &&
            readOut(population, {0, 0}, 0.01).contains("All: 22"));

    const PlotData genes = next();
    QCOMPARE(genes.curves[1].points.back().y(), now.genes[Gene::Land] + now.spread[Gene::Land]);
    const PlotData bySpecies = next();
    QVERIFY(std::ranges::any_of(bySpecies.curves, [&](const PlotData::Curve& curve) {
        return curve.points.back().y() == (*now.largest.front().genes)[Gene::Land];
    }));
    double counted = 0;
    for (const PlotData bars = next(); const QPointF& bar : bars.curves.front().points) {
        counted += bar.y();
    }
    QCOMPARE(counted, now.population);
    qsizetype dots = 0;
    for (const PlotData scatter = next(); const PlotData::Curve& curve : scatter.curves) {
        dots += curve.points.size();
    }
    QCOMPARE(dots, now.words);

    const TimeSeries& series = frame().history->series;
    const auto walking = std::find_if(series.rbegin(), series.rend(), [](const DeskSample& sample) {
        return sample.strides[Medium::Land] > 0;
    });
    QVERIFY(walking != series.rend());
    const float stride = walking->strides[Medium::Land];
    QCOMPARE(next().curves.front().points.back().y(), stride);

    const PlotData letters = next();
    const auto e = std::ranges::find(letters.curves, "E", &PlotData::Curve::name);
    QCOMPARE(e->points.front().y() - e->floor.front().y(), 100.0 * 32 / 66);
    QCOMPARE(letters.curves.back().points.back().y(), 100);
    QVERIFY(std::abs(next().curves[1].points.front().y() - 2.0 * 16 * 6 / (22 * 22)) < 1e-6);
    QCOMPARE(next().curves.size(), stateNames.size());
    choose(tabs->currentWidget()->findChild<QComboBox*>(), "Needs");
    QCOMPARE(tabs->currentPlot()->shown().curves[1].points.back().y(), now.needs[Need::Hunger]);
    QVERIFY(next().diagram);
    QCOMPARE(next().curves.front().points.back().y(), now.tally.births);
}

void WatchingTest::aTypoIsLetLooseChartedAndUndone() {
    openAged(ticksPerMinute);
    const auto infected = [&] {
        return std::ranges::count(frame().creatures, U"EE", &CreatureSnapshot::typo);
    };
    trigger("Let a Typo Loose");
    find<QSpinBox>("typoCount")->setValue(3);
    fill("typo", "sheep");
    QVERIFY(label("typoError").contains("at most 4"));
    fill("typo", "qq");
    QVERIFY(label("typoError").contains("QQ"));
    fill("typo", "ee");
    QVERIFY(settled() && infected() == 3);
    refocus();

    turnTo("Food Web");
    auto* const tabs = find<DeskChartTabs>();
    const auto has = [&](const QString& name) {
        return soon([&] {
            return std::ranges::count(tabs->currentPlot()->shown().curves, name,
                                      &PlotData::Curve::name) > 0;
        });
    };
    QVERIFY(has("Paper") && has("EEL"));
    QVERIFY(csvOf(tabs->currentPlot()->shown()).find("paper,,,EEL,") != std::string::npos);
    choose(tabs->currentWidget()->findChild<QComboBox*>(), "Epidemic");
    QVERIFY(has("Susceptible"));
    press("Ctrl+Z");
    QVERIFY(settled() && infected() == 0);
}

void WatchingTest::aChartZoomsAndIsExported() {
    openAged(1800);
    Plot* const plot = find<DeskChartTabs>()->currentPlot();
    const auto* const axis = qobject_cast<QValueAxis*>(plot->chart()->axes(Qt::Horizontal).front());
    const QRectF area = plot->chart()->plotArea();
    drag(plot->viewport(), {area.center(), area.center() + QPointF(area.width() / 4, 0)});
    QVERIFY(std::abs(axis->min() - 0.5) < 0.01 && std::abs(axis->max() - 0.75) < 0.01);
    QTest::mouseDClick(plot->viewport(), Qt::LeftButton);
    QCOMPARE(axis->min(), 0);

    const QList<QAction*> exports =
        qobject_cast<QToolButton*>(find<DeskChartTabs>()->cornerWidget())->menu()->actions();
    exports[0]->trigger();
    QVERIFY(QString::fromStdString(saved("chart.csv")).contains("All,0,22,"));
    exports[1]->trigger();
    const QImage picture = QImage::fromData(QByteArray::fromStdString(saved("chart.png")));
    QVERIFY(picture.width() == 2 * plot->viewport()->width() && picture != picture.mirrored());
    exports[2]->trigger();
    const QString svg = QString::fromStdString(saved("chart.svg"));
    QVERIFY(svg.contains("<svg") && svg.contains("Flood") && svg.contains("Simulated minutes"));
}

void WatchingTest::aChartDrawsNoMorePointsAfterHours() {
    const auto pointsAfter = [](Tick minutes) {
        HistorySnapshot history;
        for (Tick tick = 0; tick <= minutes * ticksPerMinute; tick += censusTicks) {
            history.series.push_back({.tick = tick, .population = 1});
        }
        const Frame frame{.history = std::make_shared<const HistorySnapshot>(history),
                          .horizon = minutes * ticksPerMinute};
        const QList<QPointF> points =
            DeskChartData(frame, {.mostPoints = 300}).needs().curves.front().points;
        return points.back().x() == static_cast<double>(minutes) ? points.size() : 0;
    };
    for (const Tick minutes : {10, 77, 300, 1000}) {
        QVERIFY(pointsAfter(minutes) >= 60 && pointsAfter(minutes) <= 123);
    }
}

void WatchingTest::theInspectorNamesParentsAndLinksToTheRule() {
    openAged(1200);
    const Run aged = std::get<Run>(readAnyFile(scratch->path("aged.yaml")));
    const auto mothered = std::ranges::find_if(aged.world().creatures, [&](const Creature& one) {
        return aged.world().find(one.parentage.mother) && one.mind.rule >= 0;
    });
    QVERIFY(mothered != aged.world().creatures.end());
    window->document().session().select(mothered->id);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    const Creature child = *frame().selected;
    QVERIFY(label("inspected").contains("<span style='color"));
    QVERIFY(label("family").contains(textOf(child.parentage.motherWord)));
    QVERIFY(label("reason").contains(labelOf(child.mind.state)) &&
            label("reason").contains(QString("Rule %1").arg(child.mind.rule + 1)));

    emit find<QLabel>("family")->linkActivated(QString::number(child.parentage.mother));
    QVERIFY(
        soon([&] { return frame().selected && frame().selected->id == child.parentage.mother; }));
    QVERIFY(label("family").contains(QString("href='%1'").arg(child.id)));
    const int rule = frame().selected->mind.rule;
    press("Ctrl+Shift+R");
    QCOMPARE(find<RuleForm>()->current(), rule);
    QVERIFY(soon([&] { return find<InputPanel>()->inputs() == frame().selectedInputs; }));
}

void WatchingTest::anAncestorIsReleasedAndRaced() {
    openAged(3000);
    turnTo("Family Tree");
    const Tree& tree = find<FamilyTreeView>()->tree();
    QCOMPARE(tree.front().name, U"EEL");
    QCOMPARE(tree[1].parent, 0);
    QVERIFY(tree[1].began > 0 && label("ancestor").startsWith("EEL, generation 0"));
    QTest::keyClick(find<FamilyTreeView>(), Qt::Key_Down);
    const Word picked = tree[1].name;
    const int before = countOf(frame(), picked);
    click("Release the Ancestor");
    QVERIFY(soon([&] { return countOf(frame(), picked) == before + 10; }));

    choose(find<QComboBox>("treeKind"), "Tree of species");
    QCOMPARE(tree.size(), frame().history->species.size());
    QTest::mouseClick(find<FamilyTreeView>()->viewport(), Qt::LeftButton, {}, {50, 25});
    QVERIFY2(label("ancestor").startsWith("EEL, generation 0"), qPrintable(label("ancestor")));
    click("Race Its Descendant");
    find<WalkerView>()->setSpeed(100);
    // A descendant may have its ancestor's very gait, and then neither wins.
    QVERIFY(
        soon([&] { return label("raceResult").contains(QRegularExpression("wins|dead heat")); }));
    const std::vector<Walker>& walkers = *find<WalkerView>()->gaitFrame().walkers;
    QVERIFY(walkers.size() == 4 && walkers[3].medium == Medium::Coffee &&
            walkers[0].label.ends_with("generation 0") &&
            !walkers[1].label.ends_with("generation 0"));
}

void WatchingTest::eachOverlayAndColouringChangesThePicture() {
    openAged(900);
    std::vector<QImage> pictures{find<DeskView>()->grab().toImage()};
    for (const char* key :
         {"F2", "F6", "F7", "F8", "F9", "Alt+1", "Alt+3", "Alt+4", "Alt+5", "Alt+6", "Alt+7"}) {
        press(key);
        const QImage picture = find<DeskView>()->grab().toImage();
        QVERIFY2(std::ranges::count(pictures, picture) == 0, key);
        pictures.push_back(picture);
    }
    press("Ctrl+F");
    QVERIFY(soon([&] {
        return frame().selected &&
               distance(find<DeskView>()->middle(), frame().selected->position()) < 1;
    }));
    const int width = find<DeskView>()->width();
    press("F11");
    QVERIFY(window->isFullScreen() && !window->findChild<DeskChartTabs*>()->isVisible());
    press("F11");
    QVERIFY(soon([&] { return find<DeskView>()->width() == width; }));
}

void WatchingTest::theGalleryOpensADeskAndTheTourStaysClosed() {
    open(quietDesk({100, 100}));
    click("Skip");
    click("Close the Tour");
    open(quietDesk({100, 100}));
    QVERIFY(!window->findChild<Tour*>()->isVisible());
    press("Ctrl+Shift+O");
    QVERIFY(soon([&] { return !find<QPushButton>("famine")->icon().isNull(); }));
    QTest::mouseClick(find<QPushButton>("famine"), Qt::LeftButton);
    QVERIFY(soon([&] { return frame().scenario->name == "Famine"; }));
}

void WatchingTest::aDeskOfTheGalleryStartsWithMyWord() {
    open(quietDesk({100, 100}));
    press("Ctrl+Shift+O");
    QVERIFY(soon([&] { return !find<QPushButton>("rising-flood")->icon().isNull(); }));
    find<QLineEdit>("myWord")->setText(QString(21, u'+'));
    QTest::mouseClick(find<QPushButton>("rising-flood"), Qt::LeftButton);
    QVERIFY(label("myWordError").contains("21 letters"));
    find<QLineEdit>("myWord")->setText("deer");
    QVERIFY(label("myWordGenes").contains("0.75"));
    find<QLineEdit>("myWord")->setText("deer+");
    QTest::mouseClick(find<QPushButton>("rising-flood"), Qt::LeftButton);
    QVERIFY(soon([&] { return countOf(frame(), U"DEER+") == 80; }));
    QCOMPARE(frame().scenario->events.size(), shippedScenario("rising-flood").events.size());
}

void WatchingTest::withNoSoundDeviceTheDeskRunsOn() {
    open(busyDesk(1));
    if (!systemSoundDevice()->defaultId().empty()) {
        QSKIP("this machine has a sound device");
    }
    press("Ctrl+Shift+U");
    QVERIFY(soon([&] { return !window->findChild<QAction*>("mute")->isEnabled(); }));
    const Tick tick = frame().sample.tick;
    QVERIFY(soon([&] { return frame().sample.tick > tick + 10; }));
    QCOMPARE(banner(), "");
}

void WatchingTest::theMainJobIsDoneFromTheKeyboardAlone() {
    open(quietDesk({200, 120}));
    type("storm");
    QVERIFY(soon([&] { return countOf(frame(), U"STORM") == 10; }));
    const CreatureId first = frame().selected->id;
    for (const char* key : {"Ctrl+]", "Ctrl+Up", "Ctrl+PgDown", "Ctrl+P"}) {
        press(key);
    }
    QVERIFY(soon([&] { return frame().paused && frame().selected->id == first + 1; }));

    // Tab reaches the desk, the timeline and the charts, and comes round again.
    std::set<QString> reached;
    for (int i = 0; i < 100; ++i) {
        press("Tab");
        reached.insert(window->focusWidget()->accessibleName());
    }
    QVERIFY(reached.contains("The desk") && reached.contains("Timeline") &&
            reached.contains("Genes: mean and standard deviation") && reached.contains("Word"));
    while (window->focusWidget() != find<DeskView>()) {
        press("Tab");
    }
    for (const char* key : {"2", "Left", "Left", "Return", "Up", "Return"}) {
        press(key);
    }
    QVERIFY(settled() && frame().spills.size() == 1 && frame().pieces.front().angle == -90);
    press("Ctrl+S");
    QVERIFY(saved("kept.yaml").starts_with("format: morpheme-world/3"));
}

void WatchingTest::everyControlHasAName() {
    open(busyDesk(1));
    for (const char* bench : {"Ctrl+1", "Ctrl+,", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6",
                              "Ctrl+7", "Ctrl+8", "Ctrl+Shift+L"}) {
        press(bench);
        for (QWidget* const widget : window->findChildren<QWidget*>()) {
            const bool inner = widget->parent()->inherits("QAbstractSpinBox") ||
                               widget->parent()->inherits("QTabWidget") ||
                               widget->parent()->inherits("QAbstractScrollArea");
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !inner) {
                const QString name = widget->accessibleName() + widget->property("text").toString();
                QVERIFY2(!name.isEmpty(), widget->metaObject()->className());
            }
        }
    }
}

void WatchingTest::aLineOfNewsLeadsToItsMoment() {
    Scenario scenario = quietDesk({200, 120});
    scenario.founders = {{U"CAT", 4}};
    scenario.events = {{0.5F, Bottleneck{2}}};
    open(scenario);
    window->document().session().setSpeed(Simulation::flatOut);
    QVERIFY(soon([&] { return frame().sample.tick > ticksPerMinute; }));
    click("Charts");
    turnTo("News");
    auto* const feed = find<NewsFeed>();
    QVERIFY(soon(
        [&] { return !feed->findItems("0:30  Bottleneck of 2.", Qt::MatchExactly).isEmpty(); }));
    QCOMPARE(feed->item(feed->count() - 1)->text(), "0:00  CAT is on the desk.");
    const QListWidgetItem* const line = feed->findItems("0:30", Qt::MatchStartsWith).front();
    QTest::mouseClick(feed->viewport(), Qt::LeftButton, {}, feed->visualItemRect(line).center());
    QVERIFY(soon([&] { return frame().paused && frame().sample.tick == ticksPerMinute / 2; }));

    QCOMPARE(
        NewsFeed::sentenceFor(
            {0, 61, NewsItem::Kind::Replaced, 1, U"SHEMP", {}, U"SHEEP", Ability::Wading, 1.33F}),
        "Generation 61: SHEMP has replaced SHEEP. It wades 33% deeper.");
    press("Ctrl+4");
    find<RuleForm>()->goTo(0);
    QCOMPARE(label("livingWeight"), "In the living: 0.90");
}

} // namespace morpheme
