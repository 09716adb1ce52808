#include "core/gait/body_kernel_parts.h"

namespace morpheme {

void stepTicks(const SpringModel& model, const CompiledGait& compiled, std::span<BodyTick> ticks,
               std::span<ParticleState> particles, Simd simd) {
    const auto step = simd == Simd::Auto ? lanes::stepTicks : scalar::stepTicks;
    while (!ticks.empty()) {
        ticks = ticks.subspan(step(model, compiled, ticks, particles));
        if (!ticks.empty()) {
            std::ranges::copy(atRest(model), particles.begin());
            ticks.front().advance = {};
            ticks = ticks.subspan(1);
        }
    }
}

} // namespace morpheme
