#include "core/ecology/scenario/scenario_file.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

namespace morpheme {
namespace {

bool strokesCross(const Creature& one, const Creature& other) {
    const auto parts = [](Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        return cross(b - a, c - a) * cross(b - a, d - a) < 0;
    };
    return distance(one.position(), other.position()) <
               one.body().radius + other.body().radius + 2 &&
           std::ranges::any_of(
               one.body().strokes,
               [&](const Spring& own) {
                   const Vec2 a = one.motion.shown(own.a);
                   const Vec2 b = one.motion.shown(own.b);
                   return std::ranges::any_of(other.body().strokes, [&](const Spring& theirs) {
                       const Vec2 c = other.motion.shown(theirs.a);
                       const Vec2 d = other.motion.shown(theirs.b);
                       return parts(a, b, c, d) && parts(c, d, a, b);
                   });
               });
}

std::ptrdiff_t countCrossed(const World& world) {
    return std::ranges::count_if(world.creatures, [&](const Creature& one) {
        return std::ranges::any_of(world.creatures, [&](const Creature& other) {
            return &one != &other && strokesCross(one, other);
        });
    });
}

TEST(SolidBodies, AtMostATenthOfTheDefaultDeskLieAcrossAnother) {
    SmallWorld desk(shippedScenario("default"));
    for (int look = 0; look < 20; ++look) {
        ASSERT_GE(desk.world.creatures.size(), 80U);
        EXPECT_LE(10 * countCrossed(desk.world), std::ssize(desk.world.creatures)) << look;
        desk.run(9.1F);
    }
}

TEST(SolidBodies, ThoseDroppedOnOneAnotherComeApart) {
    SmallWorld desk(quietDesk({120, 120}));
    for (const float facing : {0.0F, 90.0F, 45.0F}) {
        desk.add(U"SHEEP", {60, 60}, facing);
    }
    ASSERT_EQ(countCrossed(desk.world), 3);
    desk.run(8);
    EXPECT_EQ(countCrossed(desk.world), 0);
}

TEST(SolidBodies, TwoThatAreLedHeadOnNeverCrossAndBothGetBy) {
    SmallWorld desk(quietDesk({200, 100}));
    const CreatureId east = desk.add(U"SHEEP", {70, 50});
    const CreatureId west = desk.add(U"STORM", {130, 50}, 180);
    carryOut(FollowPath{east, {{170, 50}}}, desk.world);
    carryOut(FollowPath{west, {{30, 50}}}, desk.world);
    EXPECT_TRUE(desk.runUntil(90, [&] {
        EXPECT_EQ(countCrossed(desk.world), 0);
        return desk[east].position().x > desk[west].position().x + 30;
    }));
}

TEST(Strides, ABodyThatRepeatsItsStrideGoesAsFarAsItsSpringsWouldTakeIt) {
    int repeated = 0;
    for (const char32_t* word : {U"SHEEP", U"STORM", U"SQUID", U"WOLF", U"CAT"}) {
        const PhenotypePtr phenotype =
            makePhenotype(specimenFor(word).genome, builtInAlphabet(), {});
        for (const Medium medium : {Medium::Land, Medium::Coffee}) {
            std::array<float, 2> ways{};
            for (const bool mayRepeat : {false, true}) {
                Motion motion(*phenotype->model, {});
                motion.medium = medium;
                motion.pace = 1;
                for (int tick = 0; tick < 1200; tick += pulseTicks) {
                    motion.repeating &= mayRepeat;
                    moveBody(motion, *phenotype, pulseTicks, Simd::Auto);
                    straighten(motion, *phenotype, Simd::Auto);
                }
                ways[mayRepeat ? 1 : 0] = length(motion.pose.position);
                repeated += mayRepeat && motion.repeating ? 1 : 0;
            }
            EXPECT_NEAR(ways[1], ways[0], 0.04F * ways[0]) << spelling(word) << nameOf(medium);
        }
    }
    EXPECT_GE(repeated, 7);
}

TEST(SolidBodies, PaperInPiecesIsAsMuchFood) {
    const auto food = [](int pieces, float size) {
        const Terrain terrain({.sheets = 5, .sheetSize = size, .sheetPieces = pieces}, {}, 1);
        int halves = 0;
        for (const PaperSheet& sheet : terrain.paper().sheets()) {
            halves += sheet.food();
        }
        return std::pair(halves, terrain.paper().sheets().size());
    };
    EXPECT_EQ(food(4, 1), std::pair(food(1, 1).first, std::size_t{20}));
    EXPECT_EQ(food(4, 0.1F), food(1, 0.1F));
}

TEST(Upright, ACreatureWalksBackwardRatherThanUpsideDown) {
    for (const bool upright : {true, false}) {
        Scenario scenario = quietDesk({200, 100});
        scenario.life.upright = upright;
        SmallWorld desk(scenario);
        const CreatureId id = desk.add(U"SHEEP", {160, 50});
        carryOut(FollowPath{id, {{30, 50}}}, desk.world);
        ASSERT_TRUE(desk.runUntil(120, [&] { return desk[id].position().x < 70; }));
        EXPECT_EQ(desk[id].motion.isBackward(), upright);
        EXPECT_GT(desk[id].motion.pose.rotation.x * (upright ? 1.0F : -1.0F), 0.7F);
    }
}

TEST(Upright, FewOfTheDefaultDeskAreUpsideDownUnlessItIsSwitchedOff) {
    for (const bool upright : {true, false}) {
        Scenario scenario = shippedScenario("default");
        scenario.life.upright = upright;
        SmallWorld desk(scenario);
        desk.run(60);
        const auto inverted = std::ranges::count_if(desk.world.creatures, [](const Creature& one) {
            return one.motion.pose.rotation.x < -0.5F;
        });
        EXPECT_EQ(6 * inverted < std::ssize(desk.world.creatures), upright) << inverted;
    }
}

} // namespace
} // namespace morpheme
