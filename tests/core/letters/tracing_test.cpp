#include "core/base/random.h"
#include "core/letters/alphabet.h"
#include "core/letters/crossings.h"
#include "core/letters/framing.h"
#include "core/letters/stroke_fit.h"
#include "core/letters/truss.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {
namespace {

/// 64 pixels square, with ink where the test says so.
InkPicture inked(auto isInk) {
    constexpr int size = 64;
    InkPicture picture{.width = size, .em = 80, .baseline = 60};
    for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size; ++x) {
            const bool isInside = std::min(x, y) >= 4 && std::max(x, y) < size - 4;
            picture.pixels.push_back(isInside && isInk(x, y) ? 1 : 0);
        }
    }
    return picture;
}

float distanceToInk(const Glyph& glyph, Vec2 place) {
    float least = 10;
    for (const GlyphSpring& stroke : glyph.strokes) {
        least = std::min(least, distance(place, nearestOnSegment(place, glyph.placeOf(stroke.a),
                                                                 glyph.placeOf(stroke.b))));
    }
    return least;
}

TEST(Tracing, ThreeBarsStayApart) {
    const StrokeFit fit =
        fitStrokes(skeletonOf(inked([](int /*x*/, int y) { return (y - 4) % 25 < 6; })));
    for (const float y : {-1.6F, 0.0F, 1.6F}) {
        EXPECT_LT(distanceToInk(fit.glyph, {0, y}), 0.2F);
    }
    EXPECT_GT(distanceToInk(fit.glyph, {0, 0.8F}), 0.5F);
    EXPECT_FALSE(fit.glyph.isOnePiece());
    EXPECT_GT(fit.likeness, 0.9F);
}

TEST(Tracing, ASolidShapeGivesItsEdgeAndAGrilleIsTooMuch) {
    const Glyph square =
        fitStrokes(skeletonOf(inked([](int /*x*/, int /*y*/) { return true; }))).glyph;
    EXPECT_GT(distanceToInk(square, {}), 0.9F);
    EXPECT_LT(distanceToInk(square, {1, 0}), 0.15F);
    EXPECT_LT(fitStrokes(skeletonOf(inked([](int x, int y) {
                  return x % 10 < 3 || y % 10 < 3;
              }))).likeness,
              0.6F);
    EXPECT_TRUE(skeletonOf(inked([](int /*x*/, int /*y*/) { return false; })).points.empty());
}

TEST(Tracing, AnyStrokesAreFramedIntoARigidLetter) {
    Random random(1, "scribbles");
    for (int i = 0; i < 40; ++i) {
        Glyph glyph;
        for (int a = 0; a < gridPoints; ++a) {
            glyph.nudges[a] = random.heading() * random.uniform(0, furthestNudge);
            if (a > 0 && (glyph.strokes.empty() || random.chance(0.5F))) {
                glyph.strokes.push_back({random.below(a), a});
            }
        }
        glyph = framed(glyph);
        EXPECT_EQ(freeMotions(glyph), 0) << i;
        EXPECT_EQ(refusalOf([&] { Alphabet().define(U'A', glyph); }), "accepted");
    }
}

TEST(Crossings, StrokesMeetAtANudgedPoint) {
    const Glyph cross{.strokes = {{0, 8, 2}, {2, 6}, {1, 7}}};
    ASSERT_EQ(crossingsOf(cross).size(), 3U);
    const Glyph star = joinedAt(cross, crossingsOf(cross).front());
    EXPECT_EQ(star.strokes.size(), 6U);
    EXPECT_TRUE(star.isOnePiece() && crossingsOf(star).empty());
    EXPECT_EQ(std::ranges::count(star.strokes, 2.0F, &GlyphSpring::stiffness), 2);

    const Glyph low{.strokes = {{1, 10}, {3, 11}}};
    Glyph slanted{.strokes = {{1, 10}, {0, 11}}};
    slanted.nudges[11] = {-0.2F, 0};
    for (const Glyph& glyph : {low, slanted}) {
        const StrokeCrossing crossing = crossingsOf(glyph).front();
        EXPECT_LT(distance(joinedAt(glyph, crossing).placeOf(7), crossing.place), 1e-4F);
    }
}

TEST(Crossings, OneThatNoFreePointReachesIsRefused) {
    const Glyph small{.strokes = {{0, 4}, {1, 3}}};
    EXPECT_TRUE(
        mentions(refusalOf([&] { joinedAt(small, crossingsOf(small).front()); }), "no free point"));
}

} // namespace
} // namespace morpheme
