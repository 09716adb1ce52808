#pragma once

#include "core/gait/kernel.h"
#include "core/genetics/mutation.h"

namespace morpheme {

enum class LetterOrigin : std::uint8_t { Chance, Mother, Father };

inline constexpr std::array<std::string_view, 3> originNames{"chance", "mother", "father"};

constexpr Names namesOf(LetterOrigin /*any*/) {
    return originNames;
}

struct Parent {
    const Genome& genome;
    SpringModelPtr model; ///< its body, if that is at hand; a child of the same shape shares it
};

/// What a desk brings to a birth.
struct BreedingRules {
    const Alphabet& alphabet;
    BodyStyle style; ///< for joins that have to be made anew; under `auto` the form is inherited
    MutationRates mutation;
    std::span<const std::uint32_t> rules; ///< the loci of those that the child will follow
    Simd simd = Simd::Auto;
};

struct Offspring {
    Genome genome;
    SpringModelPtr model;
    std::vector<LetterOrigin> origins; ///< of each letter
};

/// Crosses two genomes and mutates the result. The word is one parent's up to a cut, and the
/// other's from the same share of its length. Each letter brings its own shape. Form, joins and
/// gaits only work together, so they come from the parent whose word is most like the child's.
Offspring inherit(const Parent& mother, const Parent& father, const BreedingRules& breeding,
                  Random& random);

} // namespace morpheme
