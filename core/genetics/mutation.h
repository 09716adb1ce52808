#pragma once

#include "core/genetics/genome.h"

// Mutations are blind: none knows the desk, or tries what it has made.
namespace morpheme {

/// parametersOf gives each one's unit and meaning.
struct MutationRates {
    float scale = 1;
    float change = 0.02F;
    float add = 0.015F;
    float drop = 0.015F;
    float join = 0.01F;
    float weight = 0.2F;
    float gait = 0.2F;
    float mind = 0.2F;
    float choosiness = 0.05F;
    float shape = 0.3F;
    float rule = 0.15F;
    float step = 1;
    float typo = 0.5F;

    friend bool operator==(const MutationRates&, const MutationRates&) = default;

    bool strikes(float rate, Random& random) const { return random.chance(scale * rate); }
};

Parameters parametersOf(MutationRates& rates);

/// Changes the genes that vary by degrees: letter weights, gaits, the mind and choosiness. `rules`
/// has the loci of the rules that the creature will follow.
void mutateByDegrees(Genome& genome, const SpringModel& model, std::span<const std::uint32_t> rules,
                     const MutationRates& rates, Random& random);

} // namespace morpheme
