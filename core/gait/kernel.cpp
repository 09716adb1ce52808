#include "core/gait/kernel.h"

#include "core/gait/scalar_kernel.h"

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

bool hasFlipped(const SpringModel& model, std::span<const ParticleState> particles, float share) {
    return std::ranges::any_of(model.triangles, [&](const KernelTriangle& triangle) {
        const auto at = [&](int corner) { return particles[triangle.corners[corner]].position; };
        return cross(at(1) - at(0), at(2) - at(0)) * triangle.inverseArea < -share;
    });
}

float tornRadiusOf(const SpringModel& model) {
    constexpr float margin = 4;
    return 2 * model.body.radius + margin;
}

bool hasCrumpled(const SpringModel& model, std::span<const ParticleState> particles) {
    constexpr float crumpledShare = 0.3F; // of a triangle's area inside out; less springs back
    const float torn = tornRadiusOf(model);
    return !std::ranges::all_of(particles, [&](const ParticleState& particle) {
        return lengthSquared(particle.position) < torn * torn;
    }) || hasFlipped(model, particles, crumpledShare);
}

Vec2 removeVeer(const SpringModel& model, std::span<ParticleState> particles) {
    Vec2 veer; // the least-squares rotation from the shape at rest
    for (std::size_t i = 0; i < particles.size(); ++i) {
        veer += unrotate(particles[i].position, model.body.particles[i].position);
    }
    veer = unit(veer);
    for (ParticleState& particle : particles) {
        particle = {unrotate(particle.position, veer), unrotate(particle.velocity, veer)};
    }
    return veer;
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
              std::span<ParticleState> particles) {
    scalar::stepBody(model, compiled, phase, particles);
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
