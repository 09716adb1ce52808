#include "core/genetics/theory.h"
#include "tests/support/expect.h"

namespace morpheme {
namespace {

TEST(Theory, ALethalFallsAsTheFormulaSays) {
    // Among the newborn; the living of a generation have the frequency of the next one's newborn.
    const TwoLocusModel lethal{.gametes = {0, 0.4, 0, 0.6}, .fitnesses = {1, 1, 0}};
    for (const int generations : {1, 5, 40}) {
        EXPECT_NEAR(lethal.after(generations).selected(), lethalFrequencyAfter(0.4, generations),
                    1e-12);
    }
    EXPECT_DOUBLE_EQ(lethalFrequencyAfter(0.5, 8), 0.1);
}

TEST(Theory, HeterozygoteAdvantageSettlesAtItsEquilibrium) {
    for (const double start : {0.02, 0.98}) {
        const TwoLocusModel model{.gametes = {0, start, 0, 1 - start}, .fitnesses = {0.9, 1, 0.7}};
        EXPECT_NEAR(model.after(400).selected(), 0.1 / (0.1 + 0.3), 1e-6);
    }
}

TEST(Theory, LinkageDecaysByTheRecombinationFraction) {
    const TwoLocusModel later =
        TwoLocusModel{.gametes = {0.5, 0, 0, 0.5}, .recombination = 0.1}.after(3);
    EXPECT_NEAR(later.gametes[0] - later.selected() * later.neutral(), 0.25 * 0.729, 1e-12);
    EXPECT_NEAR(recombinationOver(20), 0.1648, 1e-4);
}

TEST(Theory, MutationEitherWayForgetsSelection) {
    const TwoLocusModel model{
        .gametes = {0, 0.9, 0, 0.1}, .fitnesses = {0.2, 0.5, 1}, .mutation = 0.5};
    EXPECT_NEAR(model.after(1).selected(), 0.5, 1e-12);
}

TEST(Theory, IslandsDriftApartUntilMigrationBalancesIt) {
    TwoIslandModel parted;
    TwoIslandModel joined;
    for (int generation = 0; generation < 300; ++generation) {
        parted.advance(100, 0, 1);
        joined.advance(100, 0.01, 1);
    }
    EXPECT_NEAR(parted.fst(), 1 - heterozygosityKept(100, 300), 1e-9);
    EXPECT_NEAR(joined.fst(), 1 / (1 + 8 * 100 * 0.01), 0.01);
}

TEST(Theory, FitnessIsNotFooledByGoodAndBadTimes) {
    // In both cohorts one copy gives 1.5 times the children of none, and two give twice.
    const std::array<Cohort, 2> cohorts{
        {{{90, 10, 0}, {360, 60, 0}}, {{10, 40, 50}, {10, 60, 100}}}};
    const Fitnesses fitnesses = fitnessesIn(cohorts);
    EXPECT_NEAR(fitnesses[0], 0.5, 1e-4);
    EXPECT_NEAR(fitnesses[1], 0.75, 1e-4);
    EXPECT_EQ(fitnesses[2], 1);
}

} // namespace
} // namespace morpheme
