#pragma once

#include "core/ecology/creature/traits.h"
#include "core/gait/reverse_gait.h"
#include "core/gait/stride.h"
#include "core/genetics/genetic_distance.h"
#include "core/genetics/inheritance.h"

#include <atomic>
#include <mutex>

namespace morpheme {

/// All of a creature that never changes. Shared, and safe to read from any thread.
struct Phenotype {
    Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
              const LifeSettings& settings, std::initializer_list<const Phenotype*> relatives = {});

    /// Worked out when it is first asked for. Null for a gait that never repeats itself.
    const Stride* strideIn(Medium medium, Simd simd, bool backward = false) const;
    /// Likewise. Null for a body that cannot go backward there.
    const ReverseGait* reverseIn(Medium medium, Simd simd) const;
    const CompiledGait& gaitIn(Medium medium, Simd simd, bool backward) const;

    /// Of its forward gait; worked out when it is first asked for.
    float workIn(Medium medium, Simd simd) const;
    /// Likewise: how far that gait goes in the incubator's trial.
    float distanceIn(Medium medium, Simd simd) const;

    /// Its build, with the work of its walk.
    Shape shape() const;

    Genome genome;
    SpringModelPtr model;
    MatingKey matingKey;
    Shape build; ///< the means over its letters
    Traits traits;
    EnumArray<Medium, CompiledGait> compiledGaits;

private:
    template <typename Value>
    struct Lazy {
        std::once_flag once;
        std::atomic<bool> made = false; ///< far quicker to ask than `once`
        std::optional<Value> value;

        const Value* get(auto make) {
            if (!made.load(std::memory_order_acquire)) {
                std::call_once(once, [&] { value = make(); });
                made.store(true, std::memory_order_release);
            }
            return value ? &*value : nullptr;
        }
    };
    struct Movement {
        std::array<Lazy<Stride>, 2> strides; ///< forward and backward
        Lazy<ReverseGait> reverse;
        Lazy<float> work;
        Lazy<float> distance;
    };
    EnumArray<Medium, std::shared_ptr<Movement>>
        movements_; ///< shared with relatives who move alike
};

using PhenotypePtr = std::shared_ptr<const Phenotype>;

/// Throws an InputError if the genome's parts do not fit.
PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings);

/// A founder: builds a word's body and searches for both its gaits.
PhenotypePtr makeFounder(const Word& word, const Alphabet& alphabet, const LifeSettings& settings,
                         Random random, Simd simd);

} // namespace morpheme
