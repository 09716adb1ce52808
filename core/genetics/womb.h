#pragma once

#include "core/genetics/genome.h"

// A short search of waves, for founders, for children of a new length, and for all children where
// breeding.womb asks for it.
namespace morpheme {

/// Batches for a body with nothing to inherit.
inline constexpr int founderBatches = 22;

/// Finds a gait, starting from the parents' own. With no parents it starts from stock waves.
GaitGenes gestate(const SpringModelPtr& model, Medium medium,
                  std::span<const Genome* const> parents, int batches, std::uint64_t seed,
                  Simd simd);

/// Both gaits.
Genome gestate(const SpringModelPtr& model, std::span<const Genome* const> parents, int batches,
               std::uint64_t seed, Simd simd);

/// Of some random waves and a founder's usual gait, the one that goes nearest to `distance` in a
/// trial.
GaitGenes clumsyGait(const SpringModelPtr& model, Medium medium, float distance, std::uint64_t seed,
                     Simd simd);

/// A gait for a body with more or fewer letters than its parent's: of some waves near the one that
/// it has inherited, the one that goes most nearly as far as the parent did. It never aims further,
/// so it is no source of better gaits.
GaitGenes refitted(const GaitGenes& inherited, const SpringModelPtr& model,
                   const SpringModel& parent, const Gait& parentGait, Medium medium, int batches,
                   std::uint64_t seed, Simd simd);

/// An incubator's champion, with a gait from the womb for the medium that it did not learn.
Genome genomeOf(const GaitCandidate& champion, Medium learned, std::uint64_t seed, Simd simd);

} // namespace morpheme
