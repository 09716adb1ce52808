#include "core/gait/lone_trial.h"

#include "core/gait/body_kernel.h"
#include "core/gait/gait_candidate.h"

namespace morpheme {

float distanceOf(const SpringModel& model, const CompiledGait& compiled, Simd simd) {
    std::array<BodyTick, trialTicks> ticks;
    for (int tick = 0; tick < trialTicks; ++tick) {
        ticks[tick].phase = phaseAt(tick, tick + 1);
    }
    std::vector<ParticleState> particles = atRest(model);
    Vec2 advance = centroidOf(particles) * -1;
    stepTicks(model, compiled, ticks, particles, simd);
    for (const BodyTick& tick : ticks) {
        advance += tick.advance;
    }
    return length(advance);
}

} // namespace morpheme
