#pragma once

#include "core/ecology/creature.h"

namespace morpheme {

/// A child's letters, and what came with each.
struct Inheritance {
    Word word;
    std::vector<Giver> givers;
    std::vector<std::optional<Join>>
        joins; ///< kept where two neighbours came from one parent together
    Bulk bulk; ///< the mean of its parents'
};

/// One parent's word up to a cut and the other's from the same share of its length, with rare
/// changed, added and dropped letters.
Inheritance inherit(const Blueprint& mother, const Blueprint& father, const Alphabet& alphabet,
                    const LifeSettings& settings, Random& random);

/// Builds a word's body and teaches it both gaits in the womb. `parents` is empty for a founder.
PhysiquePtr develop(const Inheritance& inheritance, std::span<const Blueprint* const> parents,
                    const Alphabet& alphabet, const LifeSettings& settings, Random random,
                    Simd simd);

} // namespace morpheme
