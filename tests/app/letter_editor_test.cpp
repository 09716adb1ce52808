#include "editors/letters/glyph_canvas.h"
#include "tests/app/editors_test.h"
#include "tests/support/small_world.h"
#include "widgets/walker_view.h"

namespace morpheme {

void EditorsTest::aNewLetterIsDrawnBracedTypedAndWalks() {
    open(quietDesk({200, 120}));
    press("Ctrl+3");
    fill("character", "ա");
    QVERIFY(label("letterError").contains("no strokes"));
    draw(0, 11);
    draw(2, 9);
    QVERIFY(label("letterError").contains("separate pieces"));
    draw(0, 2);
    // The last stroke by the keyboard: from the top left, to point 1 and down to point 10.
    for (const char* key : {"Right", "Space", "Down", "Down", "Down", "Space"}) {
        press(key);
    }
    QCOMPARE(document().design().glyph(U'Ա').strokes.size(), 5U); // the top was split at point 1
    QVERIFY(label("rigidity").startsWith("Floppy"));
    QVERIFY(soon([&] { return label("stress").contains("mechanism"); }));
    click("Add Braces");
    QVERIFY(label("rigidity").startsWith("Rigid"));
    QVERIFY(soon([&] { return label("stress").contains("agree"); }));
    QVERIFY(soon([&] { return label("previewResult").startsWith("Ա walks"); }));
    QVERIFY(label("speedOwn").contains(QRegularExpression(R"([\d.]+ \([\d.]+ to [\d.]+\))")));
    QVERIFY(!label("armourStock").contains(QRegularExpression("[0-9]"))); // there is no stock Ա

    press("Ctrl+T");
    fill("word", "աeա");
    QVERIFY(soon([&] { return countOf(frame(), U"ԱEԱ") == 10 && frame().selected; }));
    const Vec2 start = frame().selected->position();
    useTool("D");
    dragOnDesk(start + Vec2{30, 0}, start + Vec2{60, 0});
    QVERIFY(soon([&] { return frame().selected->position().x > start.x + 15; }));
    QVERIFY(soon([&] { return frame().selected && frame().selected->motion.ramp > 0; }));
}

void EditorsTest::theCardFollowsNudgesAndStiffening() {
    open(quietDesk({200, 120}));
    press("Ctrl+3");
    QVERIFY(soon([&] { return label("armourOwn").toDouble() > 0; }));
    QCOMPARE(label("armourOwn"), label("armourStock"));
    QCOMPARE(label("armourChange"), "");
    click("Stiffen");
    QVERIFY(soon([&] { return label("armourChange") == "+25%"; }));
    QVERIFY(label("inkChange").startsWith('+'));
    QCOMPARE(label("pointsChange"), "");

    click("Nudge");
    auto* const canvas = find<GlyphCanvas>();
    const QPointF tip = canvas->placeOf(1);
    const int steps = undoStack().count();
    drag(canvas, {tip, tip - QPointF(0, 10), tip - QPointF(0, 500)});
    QCOMPARE(document().design().glyph(U'A').nudges[1], (Vec2{0, -furthestNudge}));
    QCOMPARE(undoStack().count(), steps + 1);
    QVERIFY(soon([&] { return label("pointsChange").startsWith('+'); }));
    for (const char* key : {"Space", "Right", "Right", "Space"}) {
        press(key);
    }
    QCOMPARE(document().design().glyph(U'A').nudges[0], (Vec2{0.1F, 0}));
    QVERIFY(soon(
        [&] { return !label("speedStock").contains(u'…') && !label("speedOwn").contains(u'…'); }));
    QVERIFY(label("speedOwn") != label("speedStock"));
}

void EditorsTest::lettersAreTriedAndTheVerdictSaysWhy() {
    Scenario scenario = quietDesk({90, 60});
    scenario.founders = {{U"A", 2}};
    scenario.life.hungerSeconds = 800; // with no paper, only the thrifty outlast the race
    scenario.life.lifespan = 1e5F;
    scenario.life.founderBodies = 1;
    scenario.rules.rules.clear();
    scenario.life.starveSeconds = 200;
    open(scenario);
    document().edit(DesignPart::Letters, "Heavy", [](Design& design) {
        design.setGlyph(U'A', stiffened(design.glyph(U'A'), 10));
    });
    press("Ctrl+3");
    click("Try It");
    QVERIFY(label("letterVerdict").contains("racing"));
    QVERIFY(soon([&] { return !label("letterVerdict").contains("racing"); }));
    QVERIFY2(label("letterVerdict").contains("The stock letters win.</b> Fewer of them starved"),
             qPrintable(label("letterVerdict")));
}

void EditorsTest::thePreviewCanBeGrabbed() {
    open(quietDesk({100, 100}));
    press("Ctrl+3");
    auto* const stage = find<WalkerView>();
    QVERIFY(soon([&] { return !stage->gaitFrame().lanes.empty(); }));
    QTest::mousePress(stage, Qt::LeftButton, {}, stage->placeOf(0).toPoint());
    const QPointF hand(10, 10);
    QMouseEvent move(QEvent::MouseMove, hand, hand, Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(stage, &move);
    QVERIFY(soon([&] { return QLineF(stage->placeOf(0), hand).length() < 15; }));
    QTest::mouseRelease(stage, Qt::LeftButton);
}

} // namespace morpheme
