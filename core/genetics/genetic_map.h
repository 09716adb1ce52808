#pragma once

#include "core/base/random.h"
#include "core/genetics/locus.h"

namespace morpheme {

inline constexpr std::size_t bitsInWord = 64;
/// The neutral loci that are dropped down the pedigree for each drift band.
inline constexpr std::size_t neutralLociInBand = 2048;
inline constexpr std::size_t mostAllelesWithBand = 16;

/// A scenario's loci and markers, with what follows from them.
struct GeneticMap {
    GeneticMap(std::vector<Locus> named, int markerCount, std::uint64_t runSeed);

    struct BandedAllele {
        std::size_t locus = 0;
        AlleleId allele = 0;
    };

    std::vector<Locus> loci;
    std::size_t markers = 0;
    std::uint64_t seed = 0;
    std::vector<std::size_t> order; ///< of the loci, along the chromosomes; the unlinked come last
    /// Each has a drift band, and the markers have one more after them. Of two alleles only the
    /// first is here, since the other's band is its mirror image.
    std::vector<BandedAllele> banded;

    std::size_t markerWords() const { return (markers + bitsInWord - 1) / bitsInWord; }
    std::size_t bandCount() const { return banded.size() + (markers > 0 ? 1 : 0); }
    std::size_t neutralWords() const { return bandCount() * neutralLociInBand / bitsInWord; }

    /// A stream for one locus alone, so that adding another changes none of its draws.
    Random streamOf(std::size_t locus, std::string_view purpose, std::uint64_t index) const {
        return {seed ^ hashOf(loci[locus].name), purpose, index};
    }

    /// Whether genotypes mean the same under both, and are passed on along the same paths.
    bool hasLayoutOf(const GeneticMap& other) const;
};

} // namespace morpheme
