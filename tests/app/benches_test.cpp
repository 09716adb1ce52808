#include "tests/app/benches_test.h"

#include "core/evolve/champion_map.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/spotlights/spotlights_file.h"
#include "tests/support/small_world.h"
#include "widgets/animation_player.h"
#include "widgets/charts/plot.h"
#include "widgets/scene_3d_view.h"
#include "widgets/walker_view.h"
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSlider>
#include <QTableWidget>

namespace morpheme {

QString BenchesTest::caption() const {
    const QList<Scene3DView*> views = window->findChildren<Scene3DView*>();
    return (*std::ranges::find_if(views,
                                  [](const Scene3DView* view) {
                                      return view->isVisible() && view->objectName().isEmpty();
                                  }))
        ->accessibleDescription();
}

void BenchesTest::aGrammarIsBuiltAsItIsTypedAndItsFaultsAreMarked() {
    open(quietDesk({100, 100}));
    press("Ctrl+6");
    turnTo("Productions");
    QVERIFY(soon([&] { return caption().contains("It goes"); }));
    const QString first = caption();
    retype("start", "A(3)");
    retype("productions", "A(n) : n > 0 -> [forward(n) left(1) A(n - 1)");
    QVERIFY(label("grammarError").startsWith("Line 1"));
    QCOMPARE(find<QPlainTextEdit>("productions")->extraSelections().first().cursor.selectedText(),
             "[");
    QTest::keyClicks(find<QPlainTextEdit>("productions"), "]");
    QVERIFY(soon([&] { return caption().startsWith("Bars: 6."); }));
    find<QSlider>("rewrites")->setValue(2);
    QVERIFY(soon([&] { return caption().startsWith("Bars: 5."); }));
    undoStack().setIndex(0);
    QVERIFY(soon([&] { return caption() == first; }));
}

void BenchesTest::evolutionIsPausedResumedAndLeft() {
    open(quietDesk({100, 100}));
    drop(scratch->write(
        "g.yaml",
        "{start: forward(1), evolution: {population: 10, generations: 100000, most_bars: 50}}"));
    QVERIFY(soon([&] { return window->findChild<QPlainTextEdit*>("start")->isVisible(); }));
    press("Ctrl+R");
    const auto generationEnded = [&] { return find<QProgressBar>("bred")->value(); };
    QVERIFY(soon([&] { return find<QProgressBar>("bred")->value() > 0; }));
    click("Pause");
    QVERIFY(soon([&] {
        const int before = generationEnded();
        QTest::qWait(300);
        return generationEnded() == before;
    }));
    turnTo("Productions");
    QVERIFY(find<QPlainTextEdit>("productions")->blockCount() >= 20);
    const int paused = generationEnded();
    click("Resume");
    QVERIFY(soon([&] { return generationEnded() > paused; }));
    // The window then closes with both searches under way.
    press("Ctrl+7");
    press("Ctrl+D");
    QVERIFY(find<QProgressBar>("bred")->maximum() < 100'000);
}

int BenchesTest::filledCells() const {
    return static_cast<int>(find<QTableWidget>("map")->findItems("?*", Qt::MatchWildcard).size());
}

void BenchesTest::pickCell(int cell) const {
    auto* const table = find<QTableWidget>("map");
    QTest::mouseClick(
        table->viewport(), Qt::LeftButton, {},
        table->visualItemRect(table->item(cell / table->columnCount(), cell % table->columnCount()))
            .center());
}

void BenchesTest::aCellOfTheShippedMapIsWatchedExportedAndBredFrom() {
    open(quietDesk({100, 100}));
    for (const auto& [keys, kind, pieces] :
         {std::tuple("Ctrl+6", "grammar", "Bars"), {"Ctrl+7", "swimmer", "Parts"}}) {
        const ChampionMap map = readChampionMap(readYaml(":/maps/" + std::string(kind) + ".yaml"));
        const ChampionMap::Champion& champion = *map.best();
        press(keys);
        QVERIFY(soon([&] { return filledCells() == std::ssize(map.champions); }));
        QCOMPARE(find<Plot>()->everything().curves[0].points.size(), std::ssize(map.rounds));
        pickCell(map.axes.cellOf(champion.traits));
        QVERIFY(soon([&, start = QString("%1: %2.").arg(pieces).arg(champion.traits.size)] {
            return caption().startsWith(start);
        }));
        click("Export the Cell");
        chooseFile(scratch->path(kind + std::string(".yaml")));
        QVERIFY(soon([&, path = scratch->path(kind + std::string(".yaml"))] {
            return isFile(path) && readFile(path) == champion.file;
        }));

        click("Breed from the Cell");
        QCOMPARE(question(), "");
        QVERIFY(soon([&] { return find<QProgressBar>("bred")->value() > 0; }));
        click("Stop");
        QVERIFY(soon(
            [&] { return find<Plot>()->parentWidget()->findChild<QProgressBar*>()->isHidden(); }));
        click("Save the Map");
        const std::string saved = scratch->path(kind + std::string("-map.yaml"));
        chooseFile(saved);
        QVERIFY(soon([&] { return isFile(saved); }));
        const ChampionMap bred = readChampionMap(readYaml(saved));
        QVERIFY(bred.rounds.front().best >= champion.traits.fitness);
        QVERIFY(bred.madeBy.empty());
        QCOMPARE(filledCells(), std::ssize(bred.champions));
    }
    drop(scratch->path("grammar-map.yaml"));
    QVERIFY(soon([&] { return caption().startsWith("Bars"); }));
}

void BenchesTest::theNurseryMapsAWordAndReleasesACell() {
    open(quietDesk({200, 120}));
    pause();
    press("Ctrl+2");
    fill("generations", "3");
    fill("pupil", "fox");
    turnTo("Map");
    QVERIFY(soon([&] { return !find<WalkerView>()->gaitFrame().lanes.empty(); }));
    click("Save the Map");
    chooseFile(scratch->path("m.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("m.yaml")); }));
    const ChampionMap map = readChampionMap(readYaml(scratch->path("m.yaml")));
    QVERIFY(map.champions.size() >= 4);
    const ChampionMap::Champion& other = map.champions[map.best() == map.champions.data() ? 1 : 0];
    pickCell(map.axes.cellOf(other.traits));
    click("Export Creature");
    chooseFile(scratch->path("fox.yaml"));
    QVERIFY(soon([&] { return isFile(scratch->path("fox.yaml")); }));
    QCOMPARE(readFile(scratch->path("fox.yaml")), other.file);
    click("Release on the Desk");
    QVERIFY(soon([&] { return !frame().creatures.empty(); }));
}

void BenchesTest::aPathIsDrawnAndFollowed() {
    open(quietDesk({100, 100}));
    press("Ctrl+7");
    QVERIFY(soon([&] { return caption().contains("100%"); }));
    turnTo("Path");
    click("Draw a New One");
    auto* const view = find<Scene3DView>("pathView");
    const auto pixelOf = [&](const QVector3D& place) { return view->projection().pixelOf(place); };
    QTest::mouseClick(view, Qt::LeftButton, Qt::ShiftModifier, pixelOf({7, 3, 0}).toPoint());
    drag(view, {pixelOf({3, 0, 0}), pixelOf({4, -1, 0})});
    const auto path = [&] { return find<AnimationPlayer>()->animation()->path; };
    QVERIFY(soon(
        [&] { return path().size() == 3 && path()[1][1] < -0.5 && caption().contains("100%"); }));
    retype("points", "1, 2, 3");
    QVERIFY(label("pathError").contains("two different points"));
    retype("points", "1, nan, 3");
    QVERIFY(label("pathError").contains("nan"));
    drop(SOURCE_FOLDER "/resources/paths/spiral.yaml");
    click("Discard");
    QVERIFY(soon([&] { return path().size() == 33; }));
}

void BenchesTest::theLightsAreDraggedApartAndSaved() {
    open(quietDesk({100, 100}));
    press("Ctrl+8");
    QVERIFY(soon([&] { return caption().contains("Two swarms"); }));
    auto* const view = find<Scene3DView>();
    drag(view, {view->projection().pixelOf({spotlights::Settings().green.aimX, 0, 0}),
                view->projection().pixelOf({-11, 0, 0})});
    QVERIFY(soon([&] { return caption().contains("do not cross"); }));
    press("Ctrl+Z");
    QVERIFY(soon([&] { return !caption().contains("do not cross"); }));

    press("Ctrl+R");
    press("Ctrl+D");
    QVERIFY(soon([&] { return !caption().startsWith("Generation 0"); }));
    press("Ctrl+Shift+P");
    const std::string path = scratch->path("lights.yaml");
    click("Save");
    chooseFile(path);
    QVERIFY(soon([&] { return isFile(path); }));
    const spotlights::SpotlightsSimulation saved =
        spotlights::loadSpotlightsFile(path).simulation();
    spotlights::SpotlightsSimulation alone(saved.settings());
    Workers workers(1);
    while (alone.state().generation < saved.state().generation ||
           alone.state().step < saved.state().step) {
        alone.step(workers);
    }
    QVERIFY(saved.state().generation > 0);
    QCOMPARE(saved.hash(), alone.hash());
}

} // namespace morpheme
