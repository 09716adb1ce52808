#pragma once

#include "core/genetics/genotype.h"

namespace morpheme {

/// Which of a parent's two copies a gamete takes at each place: 0 or 1. It follows from the map
/// and the gamete's number alone, so the ancestry of a locus can be traced without being stored.
struct Segregation {
    Segregation(const GeneticMap& map, std::uint64_t gamete);

    std::vector<std::uint8_t> loci;
    AlleleBits markers;
};

/// `mutationScale` multiplies each locus's chance of mutation.
Genotype childGenotype(const GeneticMap& map, std::int64_t child, const Genotype& mother,
                       const Genotype& father, float mutationScale);

} // namespace morpheme
