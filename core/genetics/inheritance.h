#pragma once

#include "core/genetics/genome.h"

namespace morpheme {

enum class LetterOrigin : std::uint8_t { Chance, Mother, Father };

inline constexpr std::array<std::string_view, 3> originNames{"chance", "mother", "father"};

constexpr Names namesOf(LetterOrigin /*any*/) {
    return originNames;
}

struct MutationRates {
    float change = 0; ///< for each letter
    float add = 0;    ///< for each child
    float drop = 0;
};

/// A child's letters, and what came with each.
struct Inheritance {
    Word word;
    std::vector<LetterOrigin> origins;
    /// Kept where two neighbours came from one parent together.
    std::vector<std::optional<Join>> joins;
    BodySize bodySize; ///< the mean of its parents'
};

/// One parent's word up to a cut and the other's from the same share of its length, with rare
/// changed, added and dropped letters.
Inheritance inherit(const Genome& mother, const Genome& father, const Alphabet& alphabet,
                    MutationRates rates, Random& random);

} // namespace morpheme
