#include "core/gait/lone_body.h"

#include "core/gait/vector_kernel.h"

namespace morpheme {

void stepAlone(const Rig& rig, const Drive& drive, const Beat& beat, std::span<Mote> motes) {
    static thread_local lanes::SpringWork kept;
    lanes::SpringWork& work = kept;
    const std::span<const RigSpring> springs = rig.springs;
    work.rests = rig.columns.length;
    if (work.spans.size() < work.rests.size()) {
        work.spans.resize(work.rests.size());
        work.pulls.resize(work.rests.size());
        work.drags.resize(work.rests.size());
    }
    for (std::size_t i = 0; i < drive.muscles.size(); ++i) {
        work.rests[i] += beat.effort * drive.muscles[i].swingAt(beat.hand);
    }
    std::array<float, mostParticles> glides;
    for (std::size_t i = 0; i < motes.size(); ++i) {
        glides[i] = glideOf(i, drive, beat);
    }
    static thread_local std::array<Vec2, mostParticles> forces; // all zero between substeps
    const std::size_t dragged = drive.medium == Medium::Coffee ? rig.strokeCount() : 0;

    for (int substep = 0; substep < substeps; ++substep) {
        for (std::size_t i = 0; i < springs.size(); ++i) {
            const Mote a = motes[springs[i].a];
            const Mote b = motes[springs[i].b];
            work.spans[i] = {b.position - a.position, b.velocity - a.velocity};
        }
        for (std::size_t i = 0; i < dragged; ++i) {
            work.drags[i] = motes[springs[i].a].velocity + motes[springs[i].b].velocity;
        }
        lanes::pullSprings(rig.columns, dragged, work);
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
        for (std::size_t i = 0; i < motes.size(); ++i) {
            motes[i].velocity = (motes[i].velocity + forces[i] * rig.inverseMass[i]) * glides[i];
            motes[i].position += motes[i].velocity;
            forces[i] = {};
        }
    }
}

} // namespace morpheme
