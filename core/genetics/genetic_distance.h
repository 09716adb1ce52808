#pragma once

#include "core/genetics/genome.h"

namespace morpheme {

/// A word as far as mating goes: the order of its letters does not matter.
struct MatingKey {
    MatingKey(const Genome& genome, const Alphabet& alphabet);

    Genes genes;
    float choosiness = 0;
    Word letters;           ///< sorted
    std::uint64_t mask = 0; ///< a bit for each letter
};

/// Half the share of letters that differ, and half the root mean square difference of the genes.
float geneticDistance(const MatingKey& a, const MatingKey& b);

/// Whether that distance is at most `limit`; quick for strangers.
bool areAlike(const MatingKey& a, const MatingKey& b, float limit);

/// Both must accept: the choosier of the two narrows the limit.
inline bool willMate(const MatingKey& a, const MatingKey& b, float limit) {
    return areAlike(a, b, limit * (1 - std::max(a.choosiness, b.choosiness)));
}

} // namespace morpheme
