#include "core/gait/scalar_kernel.h"

#include "core/gait/spring_force.h"

#include <algorithm>

namespace morpheme::scalar {
namespace {

template <bool Dragged>
[[gnu::always_inline]] inline void pull(const KernelSpring& spring, float rest,
                                        std::span<const ParticleState> particles, Vec2* forces) {
    const SpringSpan span(particles[spring.a], particles[spring.b]);
    const Vec2 force = span.force(spring.stiffness, spring.damping, rest);
    if constexpr (Dragged) {
        const Vec2 drag = span.drag(1 / spring.length, crossDrag);
        forces[spring.a] += drag + force;
        forces[spring.b] += drag - force;
    } else {
        forces[spring.a] += force;
        forces[spring.b] -= force;
    }
}

void measure(const SpringModel& model, std::span<const ParticleState> particles, GaitTrial& trial) {
    for (const KernelSpring& stroke : std::span(model.springs).first(model.strokeCount())) {
        const float size = distance(particles[stroke.b].position, particles[stroke.a].position);
        trial.maxStrain = std::max(trial.maxStrain, std::abs(size * (1 / stroke.length) - 1));
    }
    for (const auto& [corners, inverseArea] : model.triangles) {
        const Vec2 a = particles[corners[0]].position;
        const float area =
            cross(particles[corners[1]].position - a, particles[corners[2]].position - a);
        trial.leastArea = std::min(trial.leastArea, area * inverseArea);
    }
}

} // namespace

void stepBody(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
              std::span<ParticleState> particles) {
    static thread_local std::array<Vec2, mostParticles> forces; // all zero between substeps
    static thread_local std::vector<float> rests;
    std::array<float, mostParticles> glides;
    const std::size_t strokes = model.strokeCount();
    rests.resize(strokes);
    for (std::size_t i = 0; i < strokes; ++i) {
        rests[i] = model.springs[i].length + phase.effort * compiled.muscles[i].swingAt(phase.hand);
    }
    for (std::size_t i = 0; i < particles.size(); ++i) {
        glides[i] = glideOf(i, compiled, phase);
    }
    for (int substep = 0; substep < substeps; ++substep) {
        for (std::size_t i = 0; i < strokes; ++i) {
            if (compiled.medium == Medium::Coffee) {
                pull<true>(model.springs[i], rests[i], particles, forces.data());
            } else {
                pull<false>(model.springs[i], rests[i], particles, forces.data());
            }
        }
        for (const KernelSpring& brace : std::span(model.springs).subspan(strokes)) {
            pull<false>(brace, brace.length, particles, forces.data());
        }
        for (std::size_t i = 0; i < particles.size(); ++i) {
            particles[i].velocity =
                (particles[i].velocity + forces[i] * model.inverseMass[i]) * glides[i];
            particles[i].position += particles[i].velocity;
            forces[i] = {};
        }
    }
}

GaitTrial runTrial(const SpringModel& model, const CompiledGait& compiled, int ticks) {
    std::vector<ParticleState> particles = atRest(model);
    const Vec2 start = centroidOf(particles);
    Vec2 late = start;
    GaitTrial trial;
    for (int tick = 0; tick < ticks; ++tick) {
        late = tick == ticks - cycleTicks ? centroidOf(particles) : late;
        scalar::stepBody(model, compiled, phaseAt(tick, tick + 1), particles);
        measure(model, particles, trial);
    }
    trial.advance = centroidOf(particles) - start;
    trial.lastCycle = centroidOf(particles) - late;
    return trial;
}

} // namespace morpheme::scalar
