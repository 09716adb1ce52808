#pragma once

#include "core/gait/kernel.h"

// Steps one body quickly, for the desk, where no two need share a shape. Its laws are the trial's,
// but it sums the forces in the order of the lane layout, and so rounds differently.
namespace morpheme {

struct BodyTick {
    GaitPhase phase;
    float kept = 1; ///< the share of its velocity with which each particle begins the tick
    Vec2 advance;   ///< out: of the mean of the particles
};

/// After each tick the particles are moved back to have their mean at the origin. A body whose
/// springs have blown up is put at rest, and makes no advance in that tick.
void stepTicks(const SpringModel& model, const CompiledGait& compiled, std::span<BodyTick> ticks,
               std::span<ParticleState> particles, Simd simd);

} // namespace morpheme
