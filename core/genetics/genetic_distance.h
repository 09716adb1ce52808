#pragma once

#include "core/letters/alphabet.h"

namespace morpheme {

/// A word as far as mating goes: the order of its letters does not matter.
struct MatingKey {
    MatingKey(Word word, const Alphabet& alphabet);

    Genes genes;
    Word letters;           ///< sorted
    std::uint64_t mask = 0; ///< a bit for each letter
};

/// Half the share of letters that differ, and half the root mean square difference of the genes.
float geneticDistance(const MatingKey& a, const MatingKey& b);

/// Whether that distance is at most `limit`; quick for strangers.
bool areAlike(const MatingKey& a, const MatingKey& b, float limit);

} // namespace morpheme
