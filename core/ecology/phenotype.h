#pragma once

#include "core/ecology/traits.h"
#include "core/gait/stride.h"
#include "core/genetics/genetic_distance.h"
#include "core/genetics/inheritance.h"

#include <mutex>

namespace morpheme {

/// All of a creature that never changes. Shared, and safe to read from any thread.
struct Phenotype {
    Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
              const LifeSettings& settings, std::initializer_list<const Phenotype*> relatives = {});

    /// Worked out when it is first asked for. Null for a gait that never repeats itself.
    const Stride* strideIn(Medium medium, Simd simd) const;

    Genome genome;
    SpringModelPtr model;
    MatingKey matingKey;
    Traits traits;
    EnumArray<Medium, CompiledGait> compiledGaits;

private:
    struct LazyStride {
        std::once_flag once;
        std::optional<Stride> stride;
    };

    EnumArray<Medium, std::shared_ptr<LazyStride>>
        strides_; ///< shared with relatives who move alike
};

using PhenotypePtr = std::shared_ptr<const Phenotype>;

/// Throws an InputError if the genome's parts do not fit.
PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings);

/// A founder: builds a word's body and searches for both its gaits.
PhenotypePtr makeFounder(const Word& word, const Alphabet& alphabet, const LifeSettings& settings,
                         Random random, Simd simd);

} // namespace morpheme
