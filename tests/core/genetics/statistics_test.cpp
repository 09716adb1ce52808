#include "core/genetics/allele_statistics.h"
#include "core/genetics/kinship.h"
#include "core/genetics/meiosis.h"
#include "core/genetics/price_equation.h"

#include <gtest/gtest.h>

#include <numeric>

namespace morpheme {
namespace {

/// An ideal population: each child's parents are drawn at random from the generation before.
struct WrightFisher {
    WrightFisher(int size, int markers, std::uint64_t seed) : map({}, markers, seed) {
        for (int i = 0; i < size; ++i) {
            kinship.add(ids.emplace_back(++lastId), 0, 0);
            living.push_back(founderGenotype(map, lastId));
        }
    }

    void breed(int generations) {
        for (int generation = 0; generation < generations; ++generation) {
            const std::vector<Genotype> parents = living;
            const std::vector<std::int64_t> parentIds = ids;
            for (std::size_t i = 0; i < living.size(); ++i) {
                const int mother = random.below(living.size());
                const int father = random.below(living.size());
                kinship.add(ids[i] = ++lastId, parentIds[mother], parentIds[father]);
                living[i] = childGenotype(map, lastId, parents[mother], parents[father], 1);
            }
            kinship.keepOnly(ids);
        }
    }

    std::vector<const Genotype*> genotypes() const {
        std::vector<const Genotype*> all(living.size());
        std::ranges::transform(living, all.begin(), [](const Genotype& one) { return &one; });
        return all;
    }

    GeneticMap map;
    Random random{map.seed, "mates"};
    KinshipMatrix kinship;
    std::vector<Genotype> living;
    std::vector<std::int64_t> ids;
    std::int64_t lastId = 0;
};

TEST(Kinship, HasTheTextbookValues) {
    KinshipMatrix kinship;
    for (const auto [id, mother, father] : std::vector<std::array<int, 3>>{
             {1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 1, 2}, {5, 1, 2}, {6, 1, 3}, {7, 4, 5}}) {
        kinship.add(id, mother, father);
    }
    EXPECT_EQ(kinship.between(1, 4), 0.25F);
    kinship.keepOnly(std::vector<std::int64_t>{3, 4, 5, 6, 7});
    EXPECT_EQ(kinship.between(4, 5), 0.25F);
    EXPECT_EQ(kinship.between(4, 6), 0.125F);
    EXPECT_EQ(kinship.between(3, 4), 0);
    EXPECT_EQ(kinship.between(7, 7), 0.625F);
    EXPECT_EQ(kinship.meanAmong(std::vector<std::int64_t>{4, 5}), 0.375);
}

TEST(Kinship, AnIdealPopulationHasItsOwnSizeAndItsMarkersFollow) {
    WrightFisher herd(140, 4000, 3);
    const double before = herd.kinship.meanAmong(herd.ids);
    const double heBefore = MarkerCounts(herd.genotypes(), herd.map).expectedHeterozygosity();
    herd.breed(20);
    const double after = herd.kinship.meanAmong(herd.ids);
    EXPECT_NEAR(effectiveSize(before, after, 20).value_or(0), 140, 10);
    EXPECT_NEAR(estimatedMeanKinship(herd.genotypes()), after, 0.15 * after);

    const MarkerCounts counts(herd.genotypes(), herd.map);
    EXPECT_NEAR(counts.expectedHeterozygosity(), heBefore * (1 - after), 0.005);
    const DriftBand band = driftBands(herd.genotypes(), herd.map).back();
    const auto inside =
        std::ranges::count_if(counts.copies, [&](int copies) { return band.holds(copies); });
    EXPECT_NEAR(static_cast<double>(inside) / 4000, 0.95, 0.02);
}

TEST(AlleleStatistics, MarkerCountsAreThoseOfCountingOneByOne) {
    const WrightFisher herd(300, 70, 4);
    const MarkerCounts counts(herd.genotypes(), herd.map);
    for (std::size_t marker = 0; marker < 70; ++marker) {
        int copies = 0;
        for (const Genotype& one : herd.living) {
            copies += static_cast<int>(std::ranges::count_if(
                one.copies, [&](const Gamete& gamete) { return bitAt(gamete.markers, marker); }));
        }
        EXPECT_EQ(counts.copies[marker], copies);
    }
    EXPECT_NEAR(counts.observedHeterozygosity(), 0.5, 0.02);
}

TEST(AlleleStatistics, FstIsNoughtForOneHerdAndTheKinshipGainedByHerdsApart) {
    WrightFisher west(30, 3000, 5);
    WrightFisher east(50, 3000, 6);
    const auto fst = [&] {
        return fixationIndex(std::array{MarkerCounts(west.genotypes(), west.map),
                                        MarkerCounts({}, west.map),
                                        MarkerCounts(east.genotypes(), east.map)})
            .value_or(9);
    };
    EXPECT_NEAR(fst(), 0, 0.003);
    west.breed(10);
    east.breed(10);
    EXPECT_NEAR(
        fst(), (30 * west.kinship.meanAmong(west.ids) + 50 * east.kinship.meanAmong(east.ids)) / 80,
        0.025);
    EXPECT_FALSE(fixationIndex(std::array{MarkerCounts(west.genotypes(), west.map)}));
}

TEST(AlleleStatistics, FstAtALocusWithTwoAllelesIsThatAtOneMarker) {
    std::array groups{MarkerCounts({}, {{}, 1, 0}), MarkerCounts({}, {{}, 1, 0})};
    for (int copies = 10; MarkerCounts & group : groups) {
        group.creatures = 20;
        group.copies = {std::exchange(copies, 28)};
        group.heterozygotes = 8;
    }
    using Copies = std::vector<std::vector<int>>;
    EXPECT_NEAR(*fixationIndex(Copies{{30, 10}, {12, 28}}, 0.4), *fixationIndex(groups), 1e-12);
    EXPECT_NEAR(*fixationIndex(Copies{{40, 0, 0}, {0, 40, 0}, {0, 0, 40}}, 0), 1, 1e-12);
}

TEST(AlleleStatistics, TheExactTestAddsUpLevenesDistribution) {
    for (const auto& [size, rare] : {std::pair(100, 21), std::pair(12, 12), std::pair(5, 0)}) {
        const auto factorial = [](int n) { return std::tgamma(n + 1.0); };
        std::map<int, double> weights;
        double total = 0;
        for (int mixed = rare % 2; mixed <= rare; mixed += 2) {
            const int pure = (rare - mixed) / 2;
            total += weights[mixed] = std::pow(2, mixed) / factorial(pure) / factorial(mixed) /
                                      factorial(size - mixed - pure);
        }
        for (const auto& [mixed, weight] : weights) {
            double tail = 0;
            for (const auto& other : weights) {
                tail += other.second <= weight * (1 + 1e-9) ? other.second : 0;
            }
            EXPECT_NEAR(hardyWeinbergP(size, 2 * size - rare, mixed), tail / total, 1e-9);
        }
    }
    EXPECT_LT(hardyWeinbergP(50'000, 50'000, 20'000), 1e-100);
}

TEST(AlleleStatistics, LinkageIsCountedInGametes) {
    const Genotype coupled{{Gamete{{0, 0}}, Gamete{{1, 1}}}};
    const Genotype repulsed{{Gamete{{0, 1}}, Gamete{{1, 0}}}};
    const auto [d, r2] = linkageBetween(std::array{&coupled, &coupled, &coupled, &repulsed}, 0, 1);
    EXPECT_EQ(d, 0.125);
    EXPECT_EQ(r2, 0.25);
}

TEST(PriceEquation, EachCauseGoesToItsOwnTerm) {
    const auto withMass = [](double mass) { return Characters::filledWith(mass); };
    PriceLedger ledger;
    for (const auto& [species, mass] : {std::pair(1, 1), {1, 3}, {2, 8}}) {
        ledger.count(species, withMass(mass));
    }
    ledger.begin();
    ledger.noteBirth(1, withMass(3), withMass(5));
    const PriceTerms& terms = ledger.terms(Gene::Mass);
    EXPECT_EQ(terms.between, -0.5);
    EXPECT_EQ(terms.within, 0.25);
    EXPECT_EQ(terms.transmission, 0.5);
    ledger.noteDeath(2, withMass(8));
    EXPECT_DOUBLE_EQ(terms.between, -1.75);
    EXPECT_DOUBLE_EQ(terms.sum(), 3 - 4);
}

} // namespace
} // namespace morpheme
