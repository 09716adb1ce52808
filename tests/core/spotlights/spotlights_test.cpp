#include "core/files/yaml_reader.h"
#include "core/spotlights/breeding.h"
#include "core/spotlights/motion.h"
#include "core/spotlights/spotlights_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include <set>

namespace morpheme::spotlights {
namespace {

std::optional<ConeOverlap> crossing(const Light& a, const Light& b) {
    return crossingOf(Cone(a), Cone(b));
}

SpotlightsSimulation after(int steps, SpotlightsSimulation simulation, int threads = 1) {
    Workers workers(threads);
    for (int step = 0; step < steps; ++step) {
        simulation.step(workers);
    }
    return simulation;
}

TEST(Cones, TheyCrossAsWorkedByHand) {
    const Light green{-10, 0, 20, 10, 0, 1, 10};
    EXPECT_LT((crossing(green, {10, 0, 20, -10, 0, 1, 10})->centre - Vector3f(0, 0, 10)).norm(),
              1e-4);
    // Each has a radius of 14.14 tan 10° = 2.494 there.
    EXPECT_LT(
        (crossing(green, {10, 4.9F, 20, -10, 4.9F, 1, 10})->centre - Vector3f(0, 2.45F, 10)).norm(),
        1e-4);
    EXPECT_FALSE(crossing(green, {10, 5.1F, 20, -10, 5.1F, 1, 10}));
    EXPECT_FALSE(crossing(green, {-9, 0, 20, 11, 0, 1, 10})) << "parallel";
    EXPECT_FALSE(crossing(green, green));
    EXPECT_FALSE(crossing({-10, 0, 20, -1, 0, 1, 30}, {10, 0, 20, 1, 0, 1, 30}))
        << "under the stage";
    EXPECT_FALSE(crossing({-1, 0, 20, -9, 0, 1, 30}, {1, 0, 20, 9, 0, 1, 30}))
        << "behind the lamps";
    // The lower sides are 35° from the vertical, and meet 10 / tan 35° under the lamps.
    EXPECT_NEAR(crossing(green, {10, 0, 20, -10, 0, 1, 10})->furthest,
                10 / std::tan(radians(35)) - 10, 0.2);
}

TEST(Spotlights, FitnessHasItsThreeTerms) {
    Settings settings{.green = {-10, 0, 20, 10, 0, 6, 10}, .red = {10, 0, 20, -10, 0, 1, 10}};
    const Organism prey{.place = {-4, 0, 14}, .size = 0.5F};
    const float far = std::sqrt(72.0F);
    const float reach = 0.5F * Lighting(settings).crossing->furthest;
    const float bonus = 10 / std::pow(1 + 0.5F * (reach + std::sqrt(32.0F)), 1 + 0.5F * reach);
    EXPECT_NEAR(gainOf(prey, settings, Lighting(settings)), 3 / far + 2 * far + bonus, 1e-4);
    settings.red.aimX = 20;
    EXPECT_NEAR(gainOf(prey, settings, Lighting(settings)), 3 / far + 2 * far, 1e-4);
    EXPECT_EQ(gainOf({.place = {-4, 5, 14}}, settings, Lighting(settings)), 0);
}

TEST(Spotlights, PreyAnswerToTheirRules) {
    Settings settings{.green = {0, 0, 20, 0, 0, 1, 10}, .red = {20, 0, 20, 20, 0, 1, 10}};
    settings.prey.count = 2;
    settings.predators.count = 1;
    const State state{.prey = {{{0, 0, 10}, {1, 0, 0}, 1, 3}, {{0, 4, 10}, {1, 0, 0}, 1, 3}},
                      .predators = {{{2, 0, 10}}}};
    const std::vector<Organism> prey = after(1, SpotlightsSimulation(settings, state)).state().prey;
    EXPECT_LT(
        (vectorOf(prey[0].velocity) - Vector3f(0.45F + 0.03F - 0.25F, 0.03F - 0.08F, 0.05F)).norm(),
        1e-6);
    // This one is outside the cone, and cannot see the predator.
    const Vector3f lamp = 0.05F * Vector3f(0, -4, 10).normalized();
    EXPECT_LT(
        (vectorOf(prey[1].velocity) - lamp - Vector3f(0.48F, 0.08F - 0.03F - 0.35F, 0)).norm(),
        1e-6);
}

TEST(Neighbours, TheyAgreeWithBruteForce) {
    Random random(1, "points");
    for (const int count : {0, 1, 2, 13, 700}) {
        std::vector<Organism> flock(count);
        for (Organism& one : flock) {
            std::ranges::generate(one.place,
                                  [&] { return std::round(random.bell() * 6) / 4; }); // with ties
        }
        const KdTree tree = kdTreeOf(flock);
        for (int i = 0; i < count; ++i) {
            float least = INFINITY;
            std::set<int> close;
            for (int j = 0; j < count; ++j) {
                const float distance =
                    j == i ? INFINITY
                           : (vectorOf(flock[i].place) - vectorOf(flock[j].place)).squaredNorm();
                least = std::min(least, distance);
                close.insert(distance <= 0.36F ? j : -1);
            }
            ASSERT_EQ(
                tree.nearest(flock[i].place, INFINITY, i, &tree.entries()[random.below(count)])
                    .squaredDistance,
                least);
            ASSERT_EQ(tree.nearest(flock[i].place, 0.6F, i).entry != nullptr, close.size() > 1);
            std::set<int> drawn{-1};
            for (int draw = 0; draw < 20 * std::ssize(close); ++draw) {
                drawn.insert(tree.anyWithin(flock[i].place, 0.6F, i, random));
            }
            ASSERT_EQ(drawn, close);
        }
        EXPECT_EQ(tree.nearest({9, 9, 9}).entry != nullptr, count > 0);
    }
}

TEST(Spotlights, TheTwoLeastFitHaveNoChildren) {
    std::vector<Organism> parents;
    for (int i = 0; i < 10; ++i) {
        const auto mark = static_cast<float>(i);
        parents.push_back({.place = {2 * mark, 0, 5}, .sight = mark, .fitness = mark});
    }
    Workers workers(1);
    const std::vector<Organism> children = breed(parents, {}, 0, workers);
    ASSERT_EQ(children.size(), 10);
    std::multiset<long> mothers;
    for (const Organism& child : children) {
        const float mother = std::round(child.place[0] / 2);
        mothers.insert(std::lround(mother));
        EXPECT_LE((vectorOf(child.place) - Vector3f(2 * mother, 0, 5)).norm(), 0.1001);
        EXPECT_LE(std::abs(child.sight - mother), 1);
        EXPECT_GE(child.sight, 2);
        EXPECT_NEAR(child.size, 1, 0.1001);
    }
    EXPECT_EQ(std::set(mothers.begin(), mothers.end()), (std::set<long>{2, 3, 4, 5, 6, 7, 8, 9}));
}

TEST(Spotlights, TinyEmptyAndCoincidentFlocksGoOn) {
    for (const int count : {0, 1, 2, 3, 5000}) {
        Settings settings{.steps = 2};
        settings.prey.count = settings.predators.count = count;
        const std::vector<Organism> heap(count, {.place = {-8, 0, 20}, .sight = 5});
        const SpotlightsSimulation simulation =
            after(5, SpotlightsSimulation(settings, {.prey = heap, .predators = heap}));
        EXPECT_EQ(simulation.state().generation, 2);
        EXPECT_EQ(simulation.state().prey.size(), count);
        EXPECT_EQ(simulation.census().swarms > 0, count > 0);
        // A file is refused if it holds a number that is not finite.
        EXPECT_EQ(readSpotlightsFile(parseYaml(fileText({"", settings, simulation.state()}), ""))
                      .simulation()
                      .hash(),
                  simulation.hash());
    }
}

TEST(Spotlights, CrossedLightsMakeTwoSwarmsAndLightsApartOne) {
    int split = 0;
    for (std::uint64_t seed = 201; seed <= 210; ++seed) {
        Settings crossed = loadSpotlightsFile("default").settings;
        Settings apart = loadSpotlightsFile("apart").settings;
        crossed.seed = apart.seed = seed;
        const Census census = after(50 * 60, SpotlightsSimulation(crossed)).census();
        split += static_cast<int>(census.swarms == 2 &&
                                  std::min(census.above.count, census.below.count) >= 15);
        EXPECT_EQ(after(50 * 60, SpotlightsSimulation(apart)).census().swarms, 1) << seed;
    }
    EXPECT_GE(split, 8);
}

TEST(Spotlights, TheExtensionsDoWhatTheySay) {
    const SpotlightsSimulation shaped({.smallest = 1, .largest = 4, .shape = {1, 0, 0, 0, 0, 1}});
    EXPECT_TRUE(std::ranges::none_of(shaped.state().prey, [](const Organism& prey) {
        return prey.size > 1.5F && prey.size < 3.5F;
    }));
    EXPECT_EQ(
        after(300, SpotlightsSimulation({.populations = 3, .interbreeding = 0})).census().hybrids,
        0);
    EXPECT_GT(
        after(300, SpotlightsSimulation({.populations = 3, .interbreeding = 1})).census().hybrids,
        50);
    const auto firstStride = [](float power) {
        const SpotlightsSimulation simulation(
            {.speedBySize = power, .smallest = 0.5F, .largest = 0.5F});
        return (vectorOf(after(1, simulation).state().prey[0].place) -
                vectorOf(simulation.state().prey[0].place))
            .norm();
    };
    EXPECT_NEAR(firstStride(1) / firstStride(0), 2, 1e-2);
}

TEST(Spotlights, ThreadsAndSavingChangeNothing) {
    Settings settings{.steps = 7, .populations = 2};
    settings.prey.count = 1500;
    const SpotlightsSimulation half = after(17, SpotlightsSimulation(settings), 3);
    std::string text = fileText({"", settings, half.state()});
    EXPECT_EQ(after(23, readSpotlightsFile(parseYaml(text, "")).simulation(), 2).hash(),
              after(40, SpotlightsSimulation(settings)).hash());

    EXPECT_TRUE(mentions(
        refusalOf([&] { readSpotlightsFile(parseYaml(text.substr(0, text.find("\nred:")), "")); }),
        "state"));
    text[text.size() - 500] = text[text.size() - 500] == 'A' ? 'B' : 'A';
    EXPECT_TRUE(mentions(refusalOf([&] { readSpotlightsFile(parseYaml(text, "")); }), "damaged"));
    const SpotlightsSimulation old =
        loadSpotlightsFile(SOURCE_FOLDER "/tests/fixtures/spotlights-1.yaml").simulation();
    EXPECT_EQ(old.state().history.size(), 4);
    EXPECT_EQ(old.state().prey.size(), 20);
    EXPECT_EQ(hexText(loadSpotlightsFile(SOURCE_FOLDER "/tests/fixtures/spotlights-2.yaml")
                          .simulation()
                          .hash()),
              "03e1212791f6f872");
}

TEST(Spotlights, ALongHistoryKeepsEvenStepsAndItsLatestRow) {
    std::vector<Census> history;
    for (int generation = 0; generation <= 29; ++generation) {
        appendEvenly(history, {.generation = generation}, 10);
    }
    std::vector<int> kept(history.size());
    std::ranges::transform(history, kept.begin(), &Census::generation);
    EXPECT_EQ(kept, (std::vector{0, 4, 8, 12, 16, 20, 24, 28, 29}));
}

} // namespace

} // namespace morpheme::spotlights
