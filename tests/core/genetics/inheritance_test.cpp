#include "core/genetics/creature_file.h"
#include "core/genetics/inheritance.h"
#include "core/mind/rule_text.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <numeric>
#include <set>

namespace morpheme {
namespace {

constexpr MutationRates none{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
constexpr std::array<std::uint32_t, 3> someRules{7, 3, 11};

MutationRates only(float MutationRates::* kind, float rate = 1) {
    MutationRates rates = none;
    rates.*kind = rate;
    return rates;
}

Offspring childOf(const Genome& mother, const Genome& father, MutationRates rates, Random& random) {
    return inherit({mother}, {father}, {builtInAlphabet(), {}, rates, someRules}, random);
}

double landSpeedOf(const Genome& genome) {
    const SpringModelPtr model = checkedModel(genome, builtInAlphabet());
    const CompiledGait gait = compileGait(*model, genome.gaits[Medium::Land].gait, Medium::Land);
    return length(runTrials(*model, std::span(&gait, 1), trialTicks, Simd::Auto).front().advance);
}

Genome withEveryGene() {
    Genome genome = specimenFor(U"SHEEP").genome;
    genome.weights = {0.5F, 1, 2, 4, 0.25F};
    genome.mind = {{3, 1.5F}, {2'000'000'000, 0.5F}};
    genome.choosiness = 0.3F;
    return genome;
}

TEST(Heredity, MutationsChangeAddAndDropLettersWithinTheLimits) {
    const Genome& sheep = specimenFor(U"SHEEP").genome;
    const Genome& single = specimenFor(U"O").genome;
    Random random(1, "birth");
    EXPECT_EQ(childOf(sheep, sheep, only(&MutationRates::change), random).origins,
              std::vector(5, LetterOrigin::Chance));
    EXPECT_EQ(childOf(sheep, sheep, only(&MutationRates::add), random).genome.word.size(), 6U);
    EXPECT_EQ(childOf(sheep, sheep, only(&MutationRates::drop), random).genome.word.size(), 4U);
    EXPECT_EQ(childOf(single, single, only(&MutationRates::drop), random).genome.word, U"O");
}

TEST(Heredity, EachKindOfMutationActsAndTheScaleStopsItEach) {
    const Genome parent = withEveryGene();
    Random random(2, "birth");
    for (const auto kind :
         {&MutationRates::change, &MutationRates::add, &MutationRates::drop, &MutationRates::join,
          &MutationRates::weight, &MutationRates::gait, &MutationRates::mind,
          &MutationRates::choosiness, &MutationRates::shape}) {
        MutationRates rates = only(kind);
        EXPECT_FALSE(childOf(parent, parent, rates, random).genome == parent);
        rates.scale = 0;
        EXPECT_TRUE(childOf(parent, parent, rates, random).genome == parent);
    }
}

TEST(Heredity, EveryChildOfALongLineOfMutantsIsSound) {
    std::array herd{withEveryGene(), specimenFor(U"CAT").genome, specimenFor(U"O").genome,
                    specimenFor(U"STORM").genome};
    Random random(3, "birth");
    for (int birth = 0; birth < 300; ++birth) {
        const Genome& mother = herd[random.below(herd.size())];
        const Offspring child =
            childOf(mother, herd[random.below(herd.size())], {.scale = 8, .step = 3}, random);
        ASSERT_EQ(refusalOf([&] { checkedModel(child.genome, builtInAlphabet()); }), "accepted");
        ASSERT_TRUE(child.model->body.layout == child.genome.layout);
        herd[birth % herd.size()] = child.genome;
    }
}

TEST(Heredity, AChildWithOneNewLetterKeepsMostOfItsSpeedAndSomeAreFaster) {
    std::vector<double> shares;
    Random random(4, "birth");
    for (const char32_t* word : {U"SHEEP", U"STORM", U"SQUID", U"WOLF", U"LEMUR", U"CRANE"}) {
        const Genome& parent = specimenFor(word).genome;
        const double speed = landSpeedOf(parent);
        for (const std::size_t end = shares.size() + 20; shares.size() < end;) {
            const Genome child =
                childOf(parent, parent, only(&MutationRates::change, 0.2F), random).genome;
            if (std::inner_product(child.word.begin(), child.word.end(), parent.word.begin(), 0,
                                   std::plus(), std::not_equal_to()) == 1) {
                shares.push_back(landSpeedOf(child) / speed);
            }
        }
    }
    std::ranges::sort(shares);
    EXPECT_GT(shares[shares.size() / 2], 0.8);
    EXPECT_GT(shares[shares.size() * 9 / 10], 1);
}

TEST(Heredity, ChildrenTakeAfterTheSpeedOfTheirParents) {
    Random random(5, "birth");
    std::vector<std::pair<Genome, double>> herd;
    for (int i = 0; i < 24; ++i) {
        const Genome& founder = specimenFor(U"STORM").genome;
        Genome genome =
            childOf(founder, founder, {.change = 0.05F, .join = 0.5F, .gait = 1}, random).genome;
        herd.emplace_back(genome, landSpeedOf(genome));
    }
    double mean = 0;
    for (const auto& [genome, speed] : herd) {
        mean += speed / static_cast<double>(herd.size());
    }
    double products = 0;
    double squares = 0;
    for (int birth = 0; birth < 200; ++birth) {
        const auto& [mother, hers] = herd[random.below(herd.size())];
        const auto& [father, his] = herd[random.below(herd.size())];
        const double midparent = (hers + his) / 2 - mean;
        products += midparent * (landSpeedOf(childOf(mother, father, {}, random).genome) - mean);
        squares += midparent * midparent;
    }
    EXPECT_GT(products / squares, 0.5);
}

TEST(Heredity, WeightsAndRuleFactorsComeFromBothParents) {
    Genome mother = specimenFor(U"CAT").genome;
    Genome father = mother;
    mother.weights = {2, 2, 2};
    mother.mind = {{3, 2}};
    father.mind = {{7, 0.5F}};
    Random random(6, "birth");
    std::set<std::pair<float, float>> minds;
    for (int birth = 0; birth < 40; ++birth) {
        const Offspring child = childOf(mother, father, none, random);
        for (std::size_t i = 0; i < 3; ++i) {
            EXPECT_EQ(child.genome.weightOf(i), child.origins[i] == LetterOrigin::Mother ? 2 : 1);
        }
        minds.emplace(child.genome.factorOf(3), child.genome.factorOf(7));
    }
    EXPECT_EQ(minds, (std::set<std::pair<float, float>>{{1, 1}, {2, 1}, {1, 0.5F}, {2, 0.5F}}));
}

TEST(Heredity, AGeneIsTheWeightedMeanOverTheLetters) {
    // S is a water letter, and E a land letter.
    EXPECT_EQ(builtInAlphabet().genesOf(U"SE", std::array{3.0F, 1.0F})[Gene::Land], 0.25F);
    EXPECT_EQ(builtInAlphabet().genesOf(U"SE", std::array{2.0F, 2.0F}),
              builtInAlphabet().genesOf(U"SE"));
}

TEST(Heredity, ARulesFactorDecidesBetweenRulesAndFollowsItsRuleThroughEdits) {
    const auto ordered = parsed<RuleBook>(
        "rules: [if light is high then rest with 0.6, if light is high then explore with 0.5]");
    const auto edited = parsed<RuleBook>(
        "rules: [if light is high then explore with 0.4, if light is high then rest with 0.6]");
    for (const auto& [rules, factor, state] : {std::tuple(&ordered, 1.0F, State::Rest),
                                               {&ordered, 2.0F, State::Explore},
                                               {&edited, 2.0F, State::Explore}}) {
        Scenario scenario = quietDesk({100, 100});
        scenario.rules = *rules;
        SmallWorld desk(scenario);
        Specimen cat = specimenFor(U"CAT");
        cat.genome.mind = {{ruleIdsOf(ordered)[1], factor}};
        carryOut(Release{cat}, desk.world);
        desk.run(2);
        EXPECT_EQ(desk[1].mind.state, state);
    }
}

TEST(Heredity, ACreatureFileHoldsTheWholeGenome) {
    const std::string text = creatureText(specimenOf(withEveryGene(), builtInAlphabet()));
    EXPECT_TRUE(mentions(text, "morpheme-creature/2"));
    EXPECT_TRUE(parsed<Specimen>(text).genome == withEveryGene());
    EXPECT_TRUE(mentions(creatureText(specimenFor(U"CAT")), "morpheme-creature/1"));
    EXPECT_TRUE(mentions(refusalOf("word: CAT\nchoosiness: 2"), "out of range"));
}

} // namespace
} // namespace morpheme
