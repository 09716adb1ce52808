#include "core/genetics/creature_file.h"
#include "core/genetics/inheritance.h"
#include "core/letters/truss.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"
#include <set>

namespace morpheme {

namespace {

constexpr MutationRates faithful{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};

Offspring bred(const Genome& mother, const Genome& father, MutationRates rates, Random& random,
               BodyStyle style = {}) {
    return inherit({mother}, {father}, {builtInAlphabet(), style, rates, {}}, random);
}

MutationRates alwaysBy(float MutationRates::* kind) {
    MutationRates rates = faithful;
    rates.*kind = 1;
    return rates;
}

Genome afterManyReshapings(const Word& word, int generations,
                           const std::function<void(const Genome&)>& look = {}) {
    Genome genome = specimenFor(word).genome;
    Random random(1, "shapes");
    for (int i = 0; i < generations; ++i) {
        genome = bred(genome, genome, alwaysBy(&MutationRates::shape), random).genome;
        if (look) {
            look(genome);
        }
    }
    return genome;
}

TEST(InheritedShapes, DriftEveryWayAndStayTheSameSoundLetters) {
    std::set<std::string> seen;
    afterManyReshapings(U"REEF", 600, [&](const Genome& genome) {
        ASSERT_EQ(genome.word, U"REEF");
        ASSERT_EQ(refusalOf([&] { checkedModel(genome, builtInAlphabet()); }), "accepted");
        const Specimen specimen = specimenOf(genome, builtInAlphabet());
        for (std::size_t i = 0; i < genome.word.size(); ++i) {
            const Glyph own = specimen.ownGlyph(i);
            const Reshaping reshaping = genome.layout.reshapingOf(i);
            ASSERT_EQ(own.genes, specimen.glyphs[i].genes);
            ASSERT_TRUE(std::ranges::all_of(own.nudges, isWithinReach));
            ASSERT_EQ(freeMotions({.strokes = own.strokes, .braces = own.braces}), 0);
            seen.insert(
                {reshaping.gained.empty() ? "" : "gained", reshaping.lost.empty() ? "" : "lost",
                 reshaping.nudges == Nudges() ? "" : "nudged",
                 reshaping.stiffness > 1 ? "stiff" : "", reshaping.stiffness < 1 ? "soft" : "",
                 genome.layout.closure ? "ring" : "snake"});
        }
    });
    EXPECT_EQ(seen, (std::set<std::string>{"", "gained", "lost", "nudged", "ring", "snake", "soft",
                                           "stiff"}));
}

TEST(InheritedShapes, GoWithTheirLetters) {
    const Genome& plain = specimenFor(U"SHEEP").genome;
    Genome stiff = plain;
    stiff.layout.reshapings.assign(5, {.stiffness = 2});
    Random random(2, "shapes");
    std::set<std::vector<LetterOrigin>> crossings;
    for (int i = 0; i < 40; ++i) {
        const Offspring child = bred(stiff, plain, faithful, random);
        crossings.insert(child.origins);
        EXPECT_EQ(child.genome.gaits, plain.gaits);
        for (const Spring& stroke : child.model->body.strokes) {
            EXPECT_EQ(stroke.stiffness,
                      child.origins[stroke.letter] == LetterOrigin::Mother ? 2 : 1);
        }
    }
    EXPECT_GT(crossings.size(), 5U);
}

TEST(InheritedShapes, TheFormIsAParentsWhateverTheLengthUnlessTheDeskSetsIt) {
    Random random(3, "shapes");
    for (const Word word : {U"SHEEP", U"DEER"}) {
        const Genome& parent = specimenFor(word).genome;
        for (const auto kind : {&MutationRates::add, &MutationRates::drop}) {
            EXPECT_EQ(bred(parent, parent, alwaysBy(kind), random).model->body.isRing(),
                      word == U"DEER");
            EXPECT_TRUE(bred(parent, parent, alwaysBy(kind), random, {.form = Form::Ring})
                            .model->body.isRing());
        }
    }
}

TEST(InheritedShapes, ALongerOrShorterChildWalksNearlyAsItsParentAndNoBetter) {
    const auto distanceOf = [](const Genome& genome) {
        const SpringModelPtr model = checkedModel(genome, builtInAlphabet());
        const CompiledGait gait =
            compileGait(*model, genome.gaits[Medium::Land].gait, Medium::Land);
        return length(
            runTrials(*model, std::span(&gait, 1), trialTicks, Simd::Auto).front().advance);
    };
    constexpr int children = 12;
    Random random(4, "shapes");
    for (const std::optional<int> speed : {std::optional<int>(), std::optional(7)}) {
        const Genome parent = makeFounder(U"SHEEP", builtInAlphabet(),
                                          {.founderSpeeds = {{{speed, {}}}}}, random, Simd::Auto)
                                  ->genome;
        float share = 0;
        for (int i = 0; i < children; ++i) {
            const auto kind = i % 2 == 0 ? &MutationRates::add : &MutationRates::drop;
            share += distanceOf(bred(parent, parent, alwaysBy(kind), random).genome) /
                     distanceOf(parent) / children;
        }
        EXPECT_GT(share, 0.7);
        EXPECT_LT(share, 1.03);
    }
}

TEST(InheritedShapes, AreKeptByACreatureFileAndChecked) {
    const Specimen specimen = specimenOf(afterManyReshapings(U"SHEEP", 150), builtInAlphabet());
    const std::string text = creatureText(specimen);
    EXPECT_TRUE(mentions(text, "morpheme-creature/4"));
    EXPECT_EQ(parsed<Specimen>(text), specimen);

    const auto refusalWith = [](const std::string& inherited) {
        return refusalOf("word: L\nletters: [{letter: L, at: [0, 0], turn: [1, 0], inherited: " +
                         inherited + "}]");
    };
    EXPECT_EQ(refusalWith("{gained: [[9, 5]], stiffness: 2}"), "accepted");
    EXPECT_TRUE(mentions(refusalWith("{gained: [[0, 4]]}"), "gained brace"));
    EXPECT_TRUE(mentions(refusalWith("{gained: [[0, 3]]}"), "gained brace"));
    EXPECT_TRUE(mentions(refusalWith("{lost: [[0, 3]]}"), "lost brace"));
    EXPECT_TRUE(mentions(refusalWith("{lost: [[0, 2], [2, 5]]}"), "lost brace"));
    EXPECT_TRUE(mentions(refusalWith("{nudges: {0: [0.9, 0]}}"), "limit of 0.8"));
    EXPECT_TRUE(mentions(refusalWith("{stiffness: 11}"), "10"));
}

TEST(InheritedShapes, AFileThatSwitchesOffAllOtherMutationStillBreedsClones) {
    const std::string others = "mutation: {change: 0, add: 0, drop: 0, join: 0, weight: 0, gait: "
                               "0, mind: 0, choosiness: 0";
    EXPECT_EQ(parsed<Scenario>(others + "}").life.mutation.shape, 0);
    EXPECT_EQ(parsed<Scenario>(others + ", shape: 0.5}").life.mutation.shape, 0.5);
    EXPECT_EQ(parsed<Scenario>("mutation: {change: 0}").life.mutation.shape, MutationRates().shape);
}

} // namespace

} // namespace morpheme
