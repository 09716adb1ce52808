#pragma once

#include "core/genetics/genetic_map.h"

#include <memory>

// The two copies of each locus that a creature carries beside its word.
namespace morpheme {

/// One for each two-allele locus. Those past the last locus are 0.
using AlleleBits = std::vector<std::uint64_t>;

inline bool bitAt(const AlleleBits& bits, std::size_t index) {
    return (bits[index / bitsInWord] >> (index % bitsInWord) & 1U) != 0;
}

/// Loci at which every founder's copy is an allele of its own. They give kinship on a crowd.
inline constexpr std::size_t descentLoci = 32;

struct Gamete {
    std::vector<AlleleId> alleles; ///< at each named locus
    AlleleBits markers;
    AlleleBits neutral; ///< for each drift band, loci that start as its allele does
    std::array<std::uint32_t, descentLoci> descent{}; ///< the founder's copy that each comes from

    friend bool operator==(const Gamete&, const Gamete&) = default;
    static void fields(auto& s, auto& field) {
        field("alleles", s.alleles);
        field("markers", s.markers);
        field("neutral", s.neutral);
        field("descent", s.descent);
    }
};

struct Genotype {
    std::array<Gamete, 2> copies; ///< the mother's, then the father's

    AllelePair at(std::size_t locus) const {
        return {copies[0].alleles[locus], copies[1].alleles[locus]};
    }

    friend bool operator==(const Genotype&, const Genotype&) = default;
    static void fields(auto& s, auto& field) { field("copies", s.copies); }
};

using GenotypePtr = std::shared_ptr<const Genotype>;

/// Numbers one of a creature's two copies among all of a run.
inline std::uint64_t copyNumber(std::int64_t creature, std::size_t copy) {
    return 2 * static_cast<std::uint64_t>(creature) + copy;
}

/// What is given of a founder's genotype.
struct KnownAlleles {
    std::vector<std::optional<AllelePair>> loci; ///< may stop short of the last
    std::array<AlleleBits, 2> markers;
    std::size_t markerCount = 0;
};

/// What a genotype says about the loci of another map. Loci and alleles are matched by name.
KnownAlleles knownUnder(std::span<const Locus> wanted, const Genotype& genotype,
                        std::span<const Locus> own, std::size_t markers);

/// What is not known is drawn from the stated frequencies.
Genotype founderGenotype(const GeneticMap& map, std::int64_t creature,
                         const KnownAlleles& known = {});

/// Whether a genotype that was stored could have been made under this map.
bool fits(const Genotype& genotype, const GeneticMap& map);

/// The product over the loci, held within each trait's range.
TraitFactors factorsOf(const Genotype& genotype, const GeneticMap& map);

} // namespace morpheme
