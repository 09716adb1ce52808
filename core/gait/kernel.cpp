#include "core/gait/kernel.h"

#include "core/gait/scalar_kernel.h"
#include "core/gait/single_body_kernel.h"
#include "core/gait/vector_kernel.h"

#include <hwy/targets.h>

namespace morpheme {

std::vector<ParticleState> atRest(const SpringModel& model) {
    std::vector<ParticleState> particles;
    particles.reserve(model.particleCount());
    for (const Particle& particle : model.body.particles) {
        particles.push_back({particle.position, {}});
    }
    return particles;
}

Vec2 centroidOf(std::span<const ParticleState> particles) {
    Vec2 sum;
    for (const ParticleState& particle : particles) {
        sum += particle.position;
    }
    return sum / static_cast<float>(particles.size());
}

bool hasFlipped(const SpringModel& model, std::span<const ParticleState> particles, float share) {
    return std::ranges::any_of(model.triangles, [&](const KernelTriangle& triangle) {
        const auto at = [&](int corner) { return particles[triangle.corners[corner]].position; };
        return cross(at(1) - at(0), at(2) - at(0)) * triangle.inverseArea < -share;
    });
}

std::vector<GaitTrial> runTrials(const SpringModel& model,
                                 std::span<const CompiledGait> compiledGaits, int ticks,
                                 Simd simd) {
    std::vector<GaitTrial> trials(compiledGaits.size());
    if (simd == Simd::Auto) {
        lanes::runTrials(model, compiledGaits, ticks, trials);
    } else {
        for (std::size_t i = 0; i < compiledGaits.size(); ++i) {
            trials[i] = scalar::runTrial(model, compiledGaits[i], ticks);
        }
    }
    return trials;
}

void stepBody(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
              std::span<ParticleState> particles, Simd simd) {
    (simd == Simd::Auto ? stepAlone : scalar::stepBody)(model, compiled, phase, particles);
}

std::string vectorTarget() {
    return hwy::TargetName(hwy::SupportedAndGeneratedTargets().front());
}

void forEachVectorTarget(const std::function<void()>& visit) {
    struct Restore {
        ~Restore() { hwy::SetSupportedTargetsForTest(0); }
    } const restore;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        visit();
    }
}

} // namespace morpheme
