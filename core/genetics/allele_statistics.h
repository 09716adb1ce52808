#pragma once

#include "core/genetics/genotype.h"

// The figures of population genetics, from the genotypes of some creatures.
namespace morpheme {

using Genotypes = std::span<const Genotype* const>;

/// How many copies there are of each of a locus's alleles.
std::vector<int> alleleCopies(Genotypes genotypes, const GeneticMap& map, std::size_t locus);

/// The markers in one group of creatures.
struct MarkerCounts {
    MarkerCounts(Genotypes genotypes, const GeneticMap& map);
    MarkerCounts& operator+=(const MarkerCounts& other);

    // These two need a creature and a marker.
    double observedHeterozygosity() const;
    double expectedHeterozygosity() const;

    std::size_t creatures = 0;
    std::vector<int> copies;        ///< of the second allele of each marker
    std::int64_t heterozygotes = 0; ///< summed over the markers
};

/// Weir and Cockerham's (1984) estimate, as a ratio of sums over the markers. Empty groups are left
/// out. Nothing for fewer than two groups, or where no marker varies.
std::optional<double> fixationIndex(std::span<const MarkerCounts> groups);

/// The same at one locus, summed over its alleles. `copies` are those of each allele in each group.
std::optional<double> fixationIndex(std::span<const std::vector<int>> copies,
                                    double heterozygosity);

/// The exact test for two alleles: given their numbers, the chance of a count of heterozygotes that
/// is no likelier than this one.
double hardyWeinbergP(int creatures, int copies, int heterozygotes);
/// The same for a locus's commonest allele against all its others.
double hardyWeinbergP(Genotypes genotypes, const GeneticMap& map, std::size_t locus);

struct LinkageDisequilibrium {
    double d = 0;
    std::optional<double> r2; ///< nothing unless both loci vary
};

/// Between the first alleles of two loci, counted in the gametes. There is at least one genotype.
LinkageDisequilibrium linkageBetween(Genotypes genotypes, std::size_t first, std::size_t second);

/// Numbers of copies between which 95% of neutral loci lie, ends included.
struct DriftBand {
    int low = 0;
    int high = 0;

    bool holds(int copies) const { return copies >= low && copies <= high; }
    static void fields(auto& s, auto& field) {
        field("low", s.low);
        field("high", s.high);
    }
};

/// In the order of the map's bands.
std::vector<DriftBand> driftBands(Genotypes genotypes, const GeneticMap& map);

} // namespace morpheme
