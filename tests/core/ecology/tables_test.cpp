#include "core/ecology/behaviour/behaviour.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"
#include <gtest/gtest.h>
#include <set>

namespace morpheme {

// A gene, an input or a state that has its row, but is not yet whole, fails here.
namespace {

TEST(Tables, EachGeneChangesWhatACreatureCanDo) {
    const Genes middling = Genes::filledWith(0.5F);
    for (const GeneRow& gene : geneTable) {
        Genes changed = middling;
        changed[gene.key] = 0.6F;
        EXPECT_FALSE(traitsOf(changed, 5, {}) == traitsOf(middling, 5, {})) << gene.name;
    }
}

TEST(Tables, TheBuiltInLettersDifferInEachOfTheirGenes) {
    for (const GeneRow& gene : geneTable) {
        std::set<float> values;
        for (const char32_t letter : builtInAlphabet().letters()) {
            values.insert(builtInAlphabet().glyph(letter).genes[gene.key]);
        }
        EXPECT_EQ(values.size() > 1, gene.isInLetters) << gene.name;
    }
}

TEST(Tables, EachInputHasANameOfItsOwnAndTerms) {
    for (const Input input : every<Input>) {
        EXPECT_EQ(std::ranges::count(inputNames, nameOf(input)), 1) << nameOf(input);
        EXPECT_GT(std::ranges::count(builtInRules().terms, input, &Term::input), 0)
            << nameOf(input);
    }
}

TEST(Tables, EachStateHasItsWordsAColourAndABehaviourOfItsOwn) {
    std::set<std::uint32_t> colours{0};
    std::set<int> ranks{0};
    std::set<const Behaviour*> behaviours;
    for (const StateRow& state : stateTable) {
        EXPECT_FALSE(state.label.empty() || state.because.empty() || state.news.empty() ||
                     state.already.empty() || state.lately.empty())
            << state.name;
        EXPECT_TRUE(colours.insert(state.colour).second) << state.name;
        EXPECT_TRUE(ranks.insert(state.rank).second) << state.name;
        EXPECT_TRUE(behaviours.insert(&behaviourOf(state.key)).second) << state.name;
    }
}

TEST(Tables, AnInputKnowsWhatItIs) {
    EXPECT_EQ(nameOf(Input(Gene::Land)), "land");
    EXPECT_EQ(nameOf(Input(State::Flee)), "fleeing");
    EXPECT_EQ(Input(Sense::Light).as<Sense>(), Sense::Light);
    EXPECT_FALSE(Input(Sense::Light).as<Gene>() || Input(Sense::Light).as<State>());
    EXPECT_TRUE(isEnumerator<Gene::Land>());
    EXPECT_FALSE(isEnumerator<static_cast<Gene>(99)>());
}

} // namespace

} // namespace morpheme
