#include "app/benchmarks/chipmunk_comparison.h"

#include "core/terrain/chipmunk_handles.h"

#include <chipmunk/chipmunk.h>

namespace morpheme {

Vec2 walkOnChipmunk(const SpringModel& model, const CompiledGait& compiled, int ticks) {
    std::vector<BodyHandle> bodies;
    std::vector<std::unique_ptr<cpConstraint, void (*)(cpConstraint*)>> springs;
    const SpaceHandle space = newSpace();
    cpSpaceSetIterations(space.get(), 1);
    cpSpaceSetDamping(space.get(), landGlide);
    for (std::size_t i = 0; i < model.particleCount(); ++i) {
        cpBody* body = bodies.emplace_back(cpBodyNew(1 / model.inverseMass[i], INFINITY)).get();
        cpBodySetPosition(body,
                          {model.body.particles[i].position.x, model.body.particles[i].position.y});
        cpSpaceAddBody(space.get(), body);
    }
    for (const KernelSpring& spring : model.springs) {
        springs.emplace_back(cpDampedSpringNew(bodies[spring.a].get(), bodies[spring.b].get(),
                                               cpvzero, cpvzero, spring.length, spring.stiffness,
                                               spring.damping),
                             cpConstraintFree);
        cpSpaceAddConstraint(space.get(), springs.back().get());
    }
    for (int tick = 0; tick < ticks; ++tick) {
        const GaitPhase phase = phaseAt(tick, tick + 1);
        for (std::size_t i = 0; i < model.strokeCount(); ++i) {
            cpDampedSpringSetRestLength(springs[i].get(),
                                        model.springs[i].length +
                                            phase.effort * compiled.muscles[i].swingAt(phase.hand));
        }
        for (int substep = 0; substep < substeps; ++substep) {
            cpSpaceStep(space.get(), 1);
            for (std::size_t i = 0; i < bodies.size(); ++i) {
                if (glideOf(i, compiled, phase) == 0) {
                    cpBodySetVelocity(bodies[i].get(), cpvzero);
                }
            }
        }
    }
    Vec2 advance;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const cpVect place = cpBodyGetPosition(bodies[i].get());
        advance += Vec2{static_cast<float>(place.x), static_cast<float>(place.y)} -
                   model.body.particles[i].position;
    }
    return advance / static_cast<float>(bodies.size());
}

} // namespace morpheme
