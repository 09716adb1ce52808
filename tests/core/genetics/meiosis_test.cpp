#include "core/genetics/meiosis.h"

#include <gtest/gtest.h>

#include <cmath>

namespace morpheme {
namespace {

constexpr int gametesDrawn = 20'000;

Locus evenLocus(const char* name, int chromosome = 0, float at = 0) {
    return {name, {{"A", 0.5F}, {"a", 0.5F}}, chromosome, at};
}

/// Its first copy has the first allele everywhere, and its second the second.
Genotype heterozygote(const GeneticMap& map) {
    KnownAlleles known{
        std::vector<std::optional<AllelePair>>(map.loci.size(), AllelePair{0, 1}),
        {AlleleBits(map.markerWords()), AlleleBits(map.markerWords(), ~std::uint64_t{0})},
        map.markers};
    return founderGenotype(map, 1, known);
}

/// Whether the share of a parent's gametes that pass a test is within four standard errors.
testing::AssertionResult gametesShow(double expected, const GeneticMap& map, const Genotype& parent,
                                     const std::function<bool(const Gamete&)>& test,
                                     float mutationScale = 1) {
    int count = 0;
    for (int child = 2; child < 2 + gametesDrawn / 2; ++child) {
        count += static_cast<int>(std::ranges::count_if(
            childGenotype(map, child, parent, parent, mutationScale).copies, test));
    }
    const double share = static_cast<double>(count) / gametesDrawn;
    if (std::abs(share - expected) > 4 * std::sqrt(expected * (1 - expected) / gametesDrawn)) {
        return testing::AssertionFailure() << share << " is not " << expected;
    }
    return testing::AssertionSuccess();
}

TEST(Meiosis, LociRecombineAsHaldaneSays) {
    const GeneticMap map({evenLocus("p", 1, 30), evenLocus("q", 1, 30), evenLocus("r", 1, 35),
                          evenLocus("s", 1, 80), evenLocus("t", 2, 30), evenLocus("u")},
                         0, 7);
    const std::array apart{0.0, 0.0, 0.05, 0.5, 1e9, 1e9};
    for (std::size_t other = 1; other < apart.size(); ++other) {
        EXPECT_TRUE(gametesShow(
            (1 - std::exp(-2 * apart[other])) / 2, map, heterozygote(map),
            [&](const Gamete& gamete) { return gamete.alleles[0] != gamete.alleles[other]; }))
            << other;
    }
}

TEST(Meiosis, AllelesSegregateEvenlyAndMarkersApart) {
    const GeneticMap map({evenLocus("p", 1, 30), evenLocus("q")}, 70, 8);
    const Genotype parent = heterozygote(map);
    for (const std::size_t i : {0, 1}) {
        EXPECT_TRUE(gametesShow(0.5, map, parent,
                                [&](const Gamete& gamete) { return gamete.alleles[i] == 0; }));
    }
    EXPECT_TRUE(gametesShow(0.25, map, parent, [](const Gamete& gamete) {
        return bitAt(gamete.markers, 68) && bitAt(gamete.markers, 69);
    }));
    EXPECT_TRUE(fits(childGenotype(map, 2, parent, parent, 1), map));
}

TEST(Meiosis, MutationGoesToEachOtherAlleleAtItsScaledChance) {
    const GeneticMap map({{"p", {{"x", 0}, {"y", 1}, {"z", 0}}, 0, 0, 0.1F}}, 0, 9);
    const Genotype parent = founderGenotype(map, 1);
    for (const AlleleId allele : {0, 2}) {
        for (const float scale : {0.0F, 0.5F}) {
            EXPECT_TRUE(gametesShow(
                0.05 * scale, map, parent,
                [&](const Gamete& gamete) { return gamete.alleles[0] == allele; }, scale));
        }
    }
}

TEST(Meiosis, FoundersAreInHardyWeinbergProportions) {
    const GeneticMap map({{"p", {{"A", 0.2F}, {"a", 0.8F}}}}, 0, 10);
    std::array<double, 3> shares{};
    for (int id = 1; id <= gametesDrawn; ++id) {
        shares[std::ranges::count(founderGenotype(map, id).at(0), 0)] += 1.0 / gametesDrawn;
    }
    EXPECT_NEAR(shares[2], 0.04, 0.006);
    EXPECT_NEAR(shares[1], 0.32, 0.013);
}

TEST(Meiosis, AnotherLocusChangesNoDrawOfThoseThatWereThere) {
    const GeneticMap few({evenLocus("p", 1, 30), evenLocus("q")}, 0, 11);
    const GeneticMap more(
        {evenLocus("n"), evenLocus("o", 1, 10), evenLocus("p", 1, 30), evenLocus("q")}, 100, 11);
    const auto childUnder = [](const GeneticMap& map, int id) {
        return childGenotype(map, id + 2, founderGenotype(map, id), founderGenotype(map, id + 1),
                             1);
    };
    for (int id = 1; id < 100; ++id) {
        EXPECT_EQ(childUnder(few, id).at(0), childUnder(more, id).at(2));
        EXPECT_EQ(childUnder(few, id).at(1), childUnder(more, id).at(3));
    }
}

} // namespace
} // namespace morpheme
