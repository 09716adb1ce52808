#include "core/terrain/dijkstra.h"
#include "core/terrain/terrain.h"
#include "tests/support/small_world.h"

#include <gtest/gtest.h>

#include <numeric>

namespace morpheme {
namespace {

void wait(Terrain& terrain, float seconds) {
    for (Tick tick = 0; tick < ticksIn(seconds); tick += pulseTicks) {
        terrain.advance(pulseSeconds);
    }
}

TEST(Dijkstra, FindsTheCheapestWayOrNone) {
    const std::vector<std::tuple<int, int, float>> graph{
        {'a', 'b', 2}, {'a', 'c', 6}, {'b', 'c', 5}, {'b', 'd', 1}, {'c', 'd', 7}, {'d', 'e', 12},
        {'e', 'f', 4}, {'d', 'f', 5}, {'f', 'g', 8}, {'f', 'z', 8}, {'y', 'u', 7}};
    const auto edges = [&](int node, auto relax) {
        for (const auto& [a, b, cost] : graph) {
            if (node == a || node == b) {
                relax(a + b - node, cost);
            }
        }
    };
    const auto way = [&](int goal) {
        return cheapestPath(128, 'a', goal, edges, [](int /*node*/) { return 0.0F; });
    };
    EXPECT_EQ(way('g').value().cost, 16);
    EXPECT_EQ(way('g').value().nodes, (std::vector<int>{'a', 'b', 'd', 'f', 'g'}));
    EXPECT_EQ(way('e').value().cost, 12);
    EXPECT_FALSE(way('y').has_value());
}

TEST(Sugar, SlidesByTheFormula) {
    std::vector<double> heights{0, 5, 2};
    erode(heights, 3, 1, 0.5, false);
    EXPECT_EQ(heights, (std::vector{1.25, 3.0, 2.75}));
}

TEST(Sugar, SettlesAtTheTalusAndLosesNothing) {
    for (const bool diagonals : {false, true}) {
        std::vector<double> heights(225);
        heights[112] = 60;
        for (int step = 0; step < 3000; ++step) {
            erode(heights, 15, 0.7, 0.5, diagonals);
        }
        EXPECT_NEAR(std::accumulate(heights.begin(), heights.end(), 0.0), 60, 1e-9);
        EXPECT_LT(heights[112] - heights[113], 0.701);
        EXPECT_GT(heights[112], 1);
    }
}

TEST(Spill, DeepensTowardTheMugAndNeverLiesBehindIt) {
    const Terrain terrain({.sheets = 0},
                          {mugAt({100, 80}, 0, {80, 70}), pieceAt(PieceKind::Ruler, {130, 80}, 90)},
                          1);
    EXPECT_GT(terrain.depthAt({115, 80}), terrain.depthAt({155, 80}));
    EXPECT_GT(terrain.depthAt({155, 80}), 0);
    EXPECT_EQ(terrain.depthAt({130, 80}), 0);
    for (int y = 0; y < 170; ++y) {
        EXPECT_EQ(terrain.depthAt({99, static_cast<float>(y)}), 0);
    }
}

TEST(Spill, ShrinksWhileDrunkFromAndNeverRunsDry) {
    Terrain terrain({.sheets = 0}, {mugAt({100, 80}, 0, {80, 70})}, 1);
    float lowest = 1;
    for (int sip = 0; sip < 500; ++sip) {
        ASSERT_TRUE(terrain.drink({115, 80}, 100));
        terrain.advance(pulseSeconds);
        lowest = std::min(lowest, terrain.spills().front().level());
    }
    EXPECT_EQ(lowest, TerrainSettings().smallestSpill);
    wait(terrain, 60);
    EXPECT_EQ(terrain.spills().front().level(), 1);
}

TEST(Paper, AFinishedSheetIsReplacedByOneThatFalls) {
    Terrain terrain({.sheets = 1, .paperDelay = 0},
                    {pieceAt(PieceKind::Paper, {100, 80}), pieceAt(PieceKind::Fax, {280, 20})}, 1);
    int bites = 0;
    while (terrain.paper().bite({100, 80}, 30) > 0) {
        ++bites;
    }
    EXPECT_EQ(bites, 12 * 16 * 2);
    wait(terrain, 1);
    const PaperSheet& sheet = terrain.paper().sheets().at(0);
    EXPECT_TRUE(sheet.isFalling());
    EXPECT_EQ(sheet.source, (Vec2{280, 20}));
    EXPECT_FALSE(terrain.paper().bite(sheet.pose.position, 5));
    wait(terrain, PaperSheet::fallSeconds);
    EXPECT_TRUE(terrain.paper().bite(sheet.pose.position, 5));
}

TEST(Lamp, FollowsTheClock) {
    Terrain terrain({.sheets = 0, .daySeconds = 20, .nightSeconds = 10}, {}, 1);
    wait(terrain, 26);
    EXPECT_EQ(terrain.lamp().light, 0);
    wait(terrain, 10);
    EXPECT_EQ(terrain.lamp().light, 1);
    EXPECT_EQ(terrain.lamp().day, 2);
}

} // namespace
} // namespace morpheme
