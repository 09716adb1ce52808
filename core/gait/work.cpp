#include "core/gait/work.h"
#include "core/gait/body_kernel.h"

namespace morpheme {

float workOf(const SpringModel& model, const CompiledGait& compiled, Simd simd) {
    constexpr float usualWork = 0.05F;
    constexpr int warmingTicks = 2 * rampTicks;
    constexpr int step = 2; // ticks between two readings of the forces
    std::vector<ParticleState> particles = atRest(model);
    float work = 0;
    for (int tick = 0; tick < warmingTicks + cycleTicks; tick += step) {
        std::array<BodyTick, step> ticks;
        for (int i = 0; i < step; ++i) {
            ticks[i].phase = phaseAt(tick + i, tick + i + 1);
        }
        stepTicks(model, compiled, ticks, particles, simd);
        const Vec2 hand = ticks.back().phase.hand;
        for (std::size_t i = 0; tick >= warmingTicks && i < compiled.muscles.size(); ++i) {
            const KernelSpring& spring = model.springs[i];
            const CompiledGait::Muscle& muscle = compiled.muscles[i];
            const float slack =
                spring.length + muscle.swingAt(hand) -
                distance(particles[spring.a].position, particles[spring.b].position);
            const float lengthening =
                (muscle.sine * hand.x - muscle.cosine * hand.y) * (tau * step / cycleTicks);
            work += std::max(0.0F, spring.stiffness * slack * lengthening);
        }
    }
    return work / (usualWork * static_cast<float>(model.body.word.size()));
}

} // namespace morpheme
