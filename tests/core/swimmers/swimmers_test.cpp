#include "core/files/disk.h"
#include "core/swimmers/evolution.h"
#include "core/swimmers/path_tracker.h"
#include "core/swimmers/trial.h"
#include "core/swimmers/variation.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme::swimmers {
namespace {

using Eigen::Vector3d;

TEST(Curves, TheyPassThroughTheirPointsAndWrapRound) {
    const JointMotionCurve curve{{1, -0.5F, 0}, 0.25F};
    EXPECT_NEAR(valueOf(curve, 0.25), 1, 1e-5);
    EXPECT_NEAR(valueOf(curve, 0.25 + 1.0 / 3), -0.5, 1e-5);
    EXPECT_NEAR(valueOf(curve, 0.25 + 1.0 / 9), 0.25 + 0.75 * 0.5, 1e-5);
    EXPECT_NEAR(valueOf(curve, 0.25 - 1.0 / 6), 0.5, 1e-5);
    for (const double warp : {-1.0, 0.4}) {
        EXPECT_EQ(warped(0, warp), 0);
        EXPECT_EQ(warped(1, warp), 1);
        EXPECT_EQ(warped(0.5, warp) < 0.5, warp > 0);
    }
}

TEST(Genotypes, ALoopGrowsAChainWithATravellingWave) {
    const Anatomy eel = develop(
        {.nodes = {{0.8F, 0.2F, 4, {{{-1, 1}}}}}, .edges = {{.lengthScale = 0.5F, .lag = 0.25F}}});
    ASSERT_EQ(eel.parts.size(), 4);
    EXPECT_EQ(eel.parts[3].parent, 2);
    EXPECT_FLOAT_EQ(eel.parts[1].length, 0.4F);
    EXPECT_FLOAT_EQ(eel.parts[3].length, 0.2F);
    EXPECT_FLOAT_EQ(eel.parts[3].curves[0].phase, 0.75F);
    EXPECT_EQ(develop({.nodes = {{.repeats = 10}}, .edges = {{}, {}}}).parts.size(), mostParts);
}

TEST(Genotypes, WhateverTheOperatorsMakeCanBeSavedAndRead) {
    Random random(1, "operators");
    SwimmerFile file{.genotype = randomGenotype(random)};
    for (int round = 0; round < 150; ++round) {
        const Genotype other = randomGenotype(random);
        file.genotype = round % 5 == 4 ? crossOver(file.genotype, other, random)
                                       : graft(file.genotype, other, random);
        mutate(file.genotype, random);
        file.network =
            round % 30 == 0
                ? std::optional(randomNetwork(
                      blankNetwork(develop(file.genotype).freedoms(), 2, random), random))
                : std::nullopt;
        ASSERT_TRUE(readSwimmerFile(parseYaml(fileText(file), "")) == file) << round;
    }
}

TEST(Networks, OneGivesTheHandWorkedOutput) {
    const Network network{1, 1, {1, 0, 0, 0, 0, -1, 0.5F, 0.25F, 2, -0.5F}};
    std::array<double, 7> levels{0.5, 9, 9, 9, 9, 0.25, 1};
    network.think(levels);
    EXPECT_NEAR(levels[6], std::tanh(2 * std::tanh(1.0) - 0.5), 1e-12);
}

TEST(Paths, BadOnesAreMendedOrRefused) {
    const auto read = [](const char* text) { return readPath(parseYaml(text, "p.yaml")); };
    EXPECT_EQ(read("points: [[0, 0, 0], [0, 0, 0], [1, 0, 0], [1, 0, 0], [0, 0, 0]]").points.size(),
              3);
    for (const auto& [text, cause] : {std::pair("points: [[1, 2, 3]]", "two different points"),
                                      {"points: [[1, 2, 3], [1, 2, 3]]", "two different points"},
                                      {"points: []", "two different points"},
                                      {"points: [[0, 0, 0],\n [.nan, 0, 0]]", "p.yaml:2"},
                                      {"points: [[0, 0, 0], [1e999, 0, 0]]", "1e999"},
                                      {"points: [[0, 0], [1, 1]]", "3 numbers"},
                                      {"hart", "heart"}}) {
        EXPECT_TRUE(mentions(refusalOf([&, given = text] { read(given); }), cause));
    }
}

TEST(Paths, ProgressCountsOnlyInOrderAndFromCloseBy) {
    for (const std::string& name : shippedNames("paths")) {
        EXPECT_GE(PathTracker(loadPath(name)).length(), 20) << name;
    }
    const Path heart = loadPath("heart");
    PathTracker tracker(heart);
    for (int i = 0; i < 100; ++i) {
        tracker.moveTo({-0.02 * i, 0.02 * i, 0}); // back along its last side
    }
    EXPECT_LT(tracker.progress(), 0.1);

    PathTracker corner({.points = {{0, 0, 0}, {10, 0, 0}, {20, 10, 0}}});
    corner.moveTo({2, 0, 5});
    EXPECT_EQ(corner.progress(), 0);
    for (int x = 0; x <= 9; ++x) {
        corner.moveTo({1.0 * x, -0.5, 0});
    }
    EXPECT_NEAR(corner.progress(), 9, 1e-9);
    EXPECT_NEAR(corner.error(), 0.5, 1e-9);
    EXPECT_LT((corner.target({12, -7, 3}) - Vector3d(12, 2, 0)).norm(), 1e-9);
}

TEST(Swimmers, TheShippedOnesFollowAnUnseenPathOnlyWithTheirNetworks) {
    const Path zigzag{.points = {{0, 0, 0}, {0, 0, -6}, {5, 1, -8}, {5, 7, -5}, {-1, 8, -5}}};
    ASSERT_GE(shippedNames("swimmers").size(), 3);
    for (const std::string& name : shippedNames("swimmers")) {
        const SwimmerFile file = loadSwimmerFile(name);
        const Anatomy anatomy = develop(file.genotype);
        EXPECT_EQ(file.madeBy.size(), 2) << name;
        EXPECT_GT(finerSprint(anatomy, file.laws, 500).speed,
                  0.7 * sprint(anatomy, file.laws, 500).speed)
            << name;
        const PathFollower follower(anatomy, file.laws);
        Animation animation;
        const PathResult steered = follower.follow(zigzag, &*file.network, {}, &animation);
        EXPECT_LT(overlapIn(animation, anatomy), 0.1) << name;
        EXPECT_EQ(steered.completed, 1) << name;
        EXPECT_LT(steered.meanError, 1) << name;
        EXPECT_LT(follower.follow(zigzag, nullptr).completed, 0.6) << name;
    }
}

TEST(Swimmers, BothStepsImproveAndAreTheSameOnAnyThreads) {
    SwimmerFile plan{
        .breeding = {.population = 20, .generations = 10, .steps = 120, .mostParts = 5},
        .training = {.population = 10, .generations = 3, .steps = 100}};
    Workers one(1);
    Workers three(3);
    for (const SearchMethod search : {SearchMethod::Map, SearchMethod::Genetic}) {
        plan.breeding.search = search;
        const EvolutionResult body = evolveBody(plan, one);
        EXPECT_EQ(mapText(body.map), mapText(evolveBody(plan, three).map));
        EXPECT_TRUE(std::ranges::is_sorted(body.bestByGeneration));
        EXPECT_GT(body.bestByGeneration.back(), body.bestByGeneration.front());
        EXPECT_GE(body.map.champions.size(), 5);
        EXPECT_EQ(train(body.file, one).hash, train(body.file, three).hash);
        EXPECT_GE(evolveFrom(body.file, three).bestByGeneration.front(),
                  body.bestByGeneration.back());
    }
    plan.breeding.fewestParts = 6;
    EXPECT_TRUE(mentions(refusalOf([&] { evolveBody(plan, one); }), "fewest parts"));
}

TEST(Swimmers, EachPartCostsItsShareOfTheScore) {
    SwimmerFile plan{.breeding = {.population = 10,
                                  .generations = 1,
                                  .steps = 60,
                                  .fewestParts = 4,
                                  .mostParts = 4,
                                  .partCost = 0}};
    Workers one(1);
    const float free = evolveBody(plan, one).bestByGeneration.back();
    plan.breeding.partCost = 0.5F;
    EXPECT_GT(free, 0);
    EXPECT_FLOAT_EQ(evolveBody(plan, one).bestByGeneration.back(), free / 8);
}

TEST(Swimmers, TheirWaysAreToldApart) {
    const auto wayOf = [](const Genotype& genotype) {
        return sprint(develop(genotype), {}, 500).way;
    };
    const GraphNode link{0.5F, 0.1F, 6, {{{-0.6F, 0.6F}}}};
    EXPECT_EQ(wayOf({.nodes = {link}, .edges = {{.lag = 0.2F}}}), Way::Undulates);
    const GraphNode oar{0.8F, 0.1F, 1, {{{1, -1, -0.5F, 0, 0.5F}}}};
    EXPECT_EQ(wayOf({.nodes = {{0.6F, 0.2F}, oar},
                     .edges = {{0, 1, 0.5F, {0, 90, 90}}, {0, 1, 0.5F, {180, 90, 90}}}}),
              Way::Rows);
    const GraphNode screw{0.5F, 0.1F, 4, {{{-1, 1}}, {{-1, 1}, 0.25F}}};
    EXPECT_EQ(wayOf({.nodes = {screw}, .edges = {{.lag = 0.2F}}}), Way::Corkscrews);
}

TEST(Swimmers, EveryFileGetsTodaysPhysicsAndAnOlderOneIsToldSo) {
    const std::string eel = "period: 0.8\nedges: [{from: 0, to: 0, lag: 0.15}]\n"
                            "nodes: [{length: 0.5, radius: 0.1, repeats: 6}]\n";
    const std::string second = "format: morpheme-swimmer/2\n";
    for (const auto& [head, isOlder] : {std::pair(std::string(), false),
                                        {second, false},
                                        {second + "laws: {physics: solid}\n", false},
                                        {second + "laws: {physics: permeable}\n", true},
                                        {"format: morpheme-swimmer/1\n", true}}) {
        const Node document = parseYaml(head + eel, "");
        const SwimmerFile file = readSwimmerFile(document);
        EXPECT_NEAR(sprint(develop(file.genotype), file.laws, file.breeding.steps).speed, 0.83,
                    0.01)
            << head;
        EXPECT_EQ(!olderPhysicsText(document).empty(), isOlder) << head;
    }
    const SwimmerFile opened =
        loadSwimmerFile(SOURCE_FOLDER "/tests/fixtures/swimmer-1-trained.yaml");
    EXPECT_TRUE(opened.network && readSwimmerFile(parseYaml(fileText(opened), "")) == opened);
}

TEST(Swimmers, OneOfTheSecondFormatSwimsAsItDid) {
    const SwimmerFile file = loadSwimmerFile(SOURCE_FOLDER "/tests/fixtures/swimmer-2.yaml");
    EXPECT_EQ(sprint(develop(file.genotype), file.laws, file.breeding.steps).distance, 0.22792436F);
}

TEST(Swimmers, TheFirstFormatsStillOpen) {
    const SwimmerFile file = loadSwimmerFile(SOURCE_FOLDER "/tests/fixtures/swimmer-1.yaml");
    EXPECT_EQ(file.network->outputs, outputsFor(develop(file.genotype).freedoms()));
    EXPECT_EQ(file.training.generations, 2);
    EXPECT_EQ(loadPath(SOURCE_FOLDER "/tests/fixtures/path-1.yaml").points.back(),
              (Point3{8, 6, -2.5F}));
}

} // namespace

} // namespace morpheme::swimmers
