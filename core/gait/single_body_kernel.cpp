#include "core/gait/single_body_kernel.h"

#include "core/gait/vector_kernel.h"

namespace morpheme {

void stepAlone(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
               std::span<ParticleState> particles) {
    static thread_local lanes::SpringBuffers kept;
    lanes::SpringBuffers& work = kept;
    const std::span<const KernelSpring> springs = model.springs;
    work.rests = model.columns.length;
    if (work.spans.size() < work.rests.size()) {
        work.spans.resize(work.rests.size());
        work.pulls.resize(work.rests.size());
        work.drags.resize(work.rests.size());
    }
    for (std::size_t i = 0; i < compiled.muscles.size(); ++i) {
        work.rests[i] += phase.effort * compiled.muscles[i].swingAt(phase.hand);
    }
    std::array<float, mostParticles> glides;
    for (std::size_t i = 0; i < particles.size(); ++i) {
        glides[i] = glideOf(i, compiled, phase);
    }
    static thread_local std::array<Vec2, mostParticles> forces; // all zero between substeps
    const std::size_t dragged = compiled.medium == Medium::Coffee ? model.strokeCount() : 0;

    for (int substep = 0; substep < substeps; ++substep) {
        for (std::size_t i = 0; i < springs.size(); ++i) {
            const ParticleState a = particles[springs[i].a];
            const ParticleState b = particles[springs[i].b];
            work.spans[i] = {b.position - a.position, b.velocity - a.velocity};
        }
        for (std::size_t i = 0; i < dragged; ++i) {
            work.drags[i] = particles[springs[i].a].velocity + particles[springs[i].b].velocity;
        }
        lanes::pullSprings(model.columns, dragged, work);
        for (std::size_t i = 0; i < dragged; ++i) {
            const Vec2 pull = work.pulls[i];
            const Vec2 drag = work.drags[i];
            forces[springs[i].a] += drag + pull;
            forces[springs[i].b] += drag - pull;
        }
        for (std::size_t i = dragged; i < springs.size(); ++i) {
            const Vec2 pull = work.pulls[i];
            forces[springs[i].a] += pull;
            forces[springs[i].b] -= pull;
        }
        for (std::size_t i = 0; i < particles.size(); ++i) {
            particles[i].velocity =
                (particles[i].velocity + forces[i] * model.inverseMass[i]) * glides[i];
            particles[i].position += particles[i].velocity;
            forces[i] = {};
        }
    }
}

} // namespace morpheme
