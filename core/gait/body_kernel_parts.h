#pragma once

#include "core/gait/body_kernel.h"

// What the vector and scalar forms of the body kernel share. Each form returns how many ticks it
// took before the springs blew up.
namespace morpheme {

inline float sumOf(const Lanes<float>& lanes) {
    return ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) +
           ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
}

/// False for NaN too.
inline bool isPossibleAdvance(Vec2 advance) {
    constexpr float impossible = 2; // units in a tick
    return lengthSquared(advance) < impossible * impossible;
}

namespace scalar {
std::size_t stepTicks(const SpringModel& model, const CompiledGait& compiled,
                      std::span<BodyTick> ticks, std::span<ParticleState> particles);
} // namespace scalar

namespace lanes {
/// Falls back on the scalar form where vectors are narrower than a block.
std::size_t stepTicks(const SpringModel& model, const CompiledGait& compiled,
                      std::span<BodyTick> ticks, std::span<ParticleState> particles);
} // namespace lanes

} // namespace morpheme
