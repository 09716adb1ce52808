#pragma once

#include "core/ecology/traits.h"
#include "core/genetics/genetic_distance.h"
#include "core/genetics/inheritance.h"

namespace morpheme {

/// All of a creature that never changes. Shared, and safe to read from any thread.
struct Phenotype {
    Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
              const LifeSettings& settings);

    Genome genome;
    SpringModelPtr model;
    MatingKey matingKey;
    Traits traits;
    EnumArray<Medium, CompiledGait> compiledGaits;
};

using PhenotypePtr = std::shared_ptr<const Phenotype>;

/// Throws an InputError if the genome's parts do not fit.
PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings);

/// Builds a word's body and teaches it both gaits in the womb. `parents` is empty for a founder.
PhenotypePtr develop(const Inheritance& inheritance, std::span<const Genome* const> parents,
                     const Alphabet& alphabet, const LifeSettings& settings, Random random,
                     Simd simd);

} // namespace morpheme
