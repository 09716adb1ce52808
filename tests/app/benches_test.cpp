#include "tests/app/benches_test.h"

#include "core/files/disk.h"
#include "core/spotlights/spotlights_file.h"
#include "tests/support/small_world.h"
#include "widgets/animation_player.h"
#include "widgets/scene_3d_view.h"
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSlider>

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
    QVERIFY(soon([&] { return find<QListWidget>("champions")->count() > 0; }));
    click("Pause");
    QVERIFY(soon([&] {
        const int before = generationEnded();
        QTest::qWait(300);
        return generationEnded() == before;
    }));
    QVERIFY(find<QPlainTextEdit>("productions")->blockCount() >= 20);
    const int paused = generationEnded();
    click("Resume");
    QVERIFY(soon([&] { return generationEnded() > paused; }));
    // The window then closes with both searches under way.
    press("Ctrl+7");
    press("Ctrl+D");
    QVERIFY(find<QProgressBar>("bred")->maximum() < 100'000);
}

void BenchesTest::aPathIsDrawnAndFollowed() {
    open(quietDesk({100, 100}));
    press("Ctrl+7");
    QVERIFY(soon([&] { return caption().contains("100%"); }));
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
