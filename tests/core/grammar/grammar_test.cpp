#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "core/grammar/grammar_file.h"
#include "core/grammar/parser.h"
#include "core/grammar/printer.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme::grammar {
namespace {

Body bodyOf(std::string_view commands) {
    return build(expand(parseGrammar(commands)).commands, {});
}

std::string expansionOf(std::string_view start, std::string_view productions, int rewrites) {
    const Grammar grammar = parseGrammar(start, productions, rewrites);
    return commandsText(expand(grammar).commands, grammar);
}

TEST(Turtle, ItBuildsWhatItIsTold) {
    const Body example =
        bodyOf("[left(1) forward(1)] [right(1) forward(1)] revolute-1(1) forward(1)");
    EXPECT_EQ(example.bars.size(), 4);
    EXPECT_EQ(example.joints.size(), 1);
    EXPECT_EQ(assess(example, {}).movingJoints, 1);
    EXPECT_EQ(bodyOf("{forward(1)}(3)").hash(), bodyOf("forward(1) forward(1) forward(1)").hash());
    EXPECT_EQ(bodyOf("forward(3.9) forward(0.5)").bars.size(), 3);
    EXPECT_EQ(bodyOf("forward(2) backward(1) forward(2)").bars.size(), 3);
    const Body square = bodyOf("{forward(1) left(1)}(9)");
    EXPECT_EQ(square.bars.size(), 4);
    EXPECT_EQ(square.points.size(), 4);
}

TEST(Rewriting, ItMatchesExpansionsMadeByHand) {
    const std::string rules = "A(n) : n > 2 -> forward(n) [B(n - 1, n / 2)]\nA(n) : n > 0 -> "
                              "up(n)\nB(a, b) : b > 1 -> {left(b) A(a - 1)}(a)";
    EXPECT_EQ(expansionOf("A(4)", rules, 1), "forward(4) [B(3, 2)]");
    EXPECT_EQ(expansionOf("A(4)", rules, 2), "forward(4) [{left(2) A(2)}(3)]");
    EXPECT_EQ(expansionOf("A(4)", rules, 3), "forward(4) [{left(2) up(2)}(3)]");
    EXPECT_EQ(expansionOf("A(0) down(1)", rules, 1), "down(1)");
}

TEST(Rewriting, FaultsAreNamedAndScoreNothing) {
    for (const auto& [rules, cause] : {std::pair("A(n) -> A(n) A(n) A(n)", "200000"),
                                       {"A(n) -> forward(1) A(1 / n) A(n - 1)", "zero"},
                                       {"A(n) -> {{{forward(1)}(999)}(999)}(999)", "5000"}}) {
        const Grammar grammar = parseGrammar("A(1)", rules, 30);
        EXPECT_TRUE(mentions(refusalOf([&] { build(expand(grammar).commands, {}); }), cause));
        EXPECT_EQ(evaluate(grammar, {}, 700).result.fitness, 0);
    }
    EXPECT_TRUE(mentions(refusalOf([] { bodyOf("[forward(1)"); }), "never closed"));
    EXPECT_TRUE(mentions(refusalOf([] { bodyOf("forward(1)]"); }), "closes nothing"));
    EXPECT_TRUE(mentions(refusalOf([] { bodyOf("forwad(1)"); }), "forward"));
    EXPECT_TRUE(mentions(refusalOf([] {
                             readGrammarFile(parseYaml(
                                 "start: A(1)\nproductions: |\n  A(n) -> up(1)\n  A(n) -> up(m)\n",
                                 "g.yaml"));
                         }),
                         "g.yaml:4"));
}

TEST(Stance, ARigidBodyGoesNowhereAndAnUnbalancedOneTips) {
    EXPECT_EQ(assess(bodyOf("forward(3) left(1) forward(2) up(1) forward(4)"), {}).distance, 0);
    // Its joint is in a square that cannot shear about that axis.
    EXPECT_EQ(assess(bodyOf("twist-90(1) left(1) {forward(1) left(1)}(3)"), {}).distance, 0);
    const auto restingHeight = [](std::string_view commands) {
        return animationOf(bodyOf(commands), {}).shots.back().centre[2];
    };
    const std::string mast = "{[forward(2)] left(1)}(4) up(1) forward(4)";
    EXPECT_NEAR(restingHeight(mast), 8.0 / 12, 1e-3);
    const Animation leaning = animationOf(bodyOf(mast + " down(1) forward(12)"), {});
    EXPECT_LT(leaning.shots.back().centre[2], 1.8); // upright it is at 56 / 24
}

TEST(Stance, ABodyThatPassesThroughItselfIsNotValid) {
    EXPECT_FALSE(assess(bodyOf("[left(1) forward(2) right(1) forward(2)] [right(1) forward(2) "
                               "left(1) forward(2)] revolute-1(1) forward(4)"),
                        {})
                     .valid);
}

TEST(Grammars, TheShippedOnesMoveInFinerStepsToo) {
    int evolved = 0;
    for (const std::string& name : shippedNames("grammars")) {
        GrammarFile file = loadGrammarFile(name);
        evolved += static_cast<int>(!file.madeBy.empty());
        EXPECT_EQ(readGrammarFile(parseYaml(fileText(file), "")), file) << name;
        const float distance = assess(file.body(), file.laws).distance;
        EXPECT_GT(distance, 2 * lengthOf(file.body(), file.laws)) << name;
        file.laws.fineness *= 3;
        EXPECT_GT(assess(file.body(), file.laws).distance, 0.7 * distance) << name;
    }
    EXPECT_GE(evolved, 5);
    EXPECT_EQ(loadGrammarFile(SOURCE_FOLDER "/tests/fixtures/grammar-1.yaml").body().bars.size(),
              9);
}

TEST(Grammars, EvolutionImprovesAndIsTheSameOnAnyThreads) {
    for (const Encoding encoding : {Encoding::LSystem, Encoding::Direct}) {
        const SearchPlan plan{.breeding = {encoding, 20, 110, 60}};
        Workers one(1);
        Workers three(3);
        const EvolutionResult evolution = breed(plan, one);
        EXPECT_EQ(evolution.hash(), breed(plan, three).hash());
        EXPECT_GT(evolution.bestByGeneration.back(), evolution.bestByGeneration.front());
        ChampionMap map;
        copyMap(evolution, plan, map);
        ASSERT_FALSE(map.champions.empty());
        for (const ChampionMap::Champion& champion : map.champions) {
            GrammarFile file = readGrammarFile(parseYaml(champion.file, ""));
            const auto bars = static_cast<int>(file.body().bars.size());
            const TrialResult usual = assess(file.body(), file.laws);
            file.laws.fineness *= 3;
            EXPECT_EQ(champion.traits.size, bars);
            EXPECT_EQ(champion.traits.way, static_cast<int>(usual.way));
            EXPECT_EQ(champion.traits.fitness,
                      std::min(scoreOf(usual, bars, file.breeding),
                               scoreOf(assess(file.body(), file.laws), bars, file.breeding)));
        }
    }
}

TEST(Grammars, SizeAndSlidingCostScoreUnlessTheFitnessIsThePublishedOne) {
    const TrialResult small{.distance = 100, .drag = 10, .fitness = 80, .length = 10};
    const TrialResult large{.distance = 1000, .drag = 100, .fitness = 800, .length = 100};
    EXPECT_NEAR(scoreOf(small, 0, {}), 5, 0.05);
    EXPECT_FLOAT_EQ(scoreOf(large, 500, {}), scoreOf(small, 0, {}) / 2);
    EXPECT_EQ(scoreOf(large, 500, {.fitness = Fitness::Published, .barCost = 0}), 800);
}

TEST(Grammars, OneOfTheSecondFormatScoresAsItDid) {
    const GrammarFile file = loadGrammarFile(SOURCE_FOLDER "/tests/fixtures/grammar-2.yaml");
    EXPECT_NEAR(scoreOf(assess(file.body(), file.laws), 16, file.breeding), 8.982608, 1e-4);
}

TEST(Grammars, OneOfTheFirstFormatKeepsItsLawsAndMovesAsItDid) {
    const GrammarFile opened =
        loadGrammarFile(SOURCE_FOLDER "/tests/fixtures/grammar-1-mover.yaml");
    const GrammarFile file = readGrammarFile(parseYaml(fileText(opened), ""));
    EXPECT_EQ(file, opened);
    const TrialResult result = assess(file.body(), file.laws);
    EXPECT_NEAR(result.distance, 4593.005, 0.05);
    EXPECT_NEAR(scoreOf(result, 626, {.fitness = Fitness::Published, .barCost = 0}), 742.3103,
                0.01);
    EXPECT_EQ(file.breeding.search, EvolutionSettings().search);
}

} // namespace

} // namespace morpheme::grammar
