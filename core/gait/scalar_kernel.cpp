#include "core/gait/scalar_kernel.h"

#include <algorithm>

namespace morpheme::scalar {
namespace {

/// Hooke's law with damping along the axis. A stroke in coffee also meets drag across it.
template <bool Dragged>
[[gnu::always_inline]] inline void pull(const RigSpring& spring, float rest,
                                        std::span<const Mote> motes, Vec2* forces) {
    const Mote& a = motes[spring.a];
    const Mote& b = motes[spring.b];
    const Vec2 span = b.position - a.position;
    const float size = std::sqrt(dot(span, span) + leastSquare);
    const float inverse = 1 / size;
    const float parting = dot(b.velocity - a.velocity, span) * inverse;
    const Vec2 force =
        span * ((spring.stiffness * (size - rest) + spring.damping * parting) * inverse);
    if constexpr (Dragged) {
        const float stretch = std::min(size * (1 / spring.length), fullSpread);
        const float square = stretch * stretch;
        const float fin = square * square * (square * crossDrag);
        const Vec2 drag = rightOf(span) * (cross(a.velocity + b.velocity, span) * inverse * fin);
        forces[spring.a] += drag + force;
        forces[spring.b] += drag - force;
    } else {
        forces[spring.a] += force;
        forces[spring.b] -= force;
    }
}

void measure(const Rig& rig, std::span<const Mote> motes, Trial& trial) {
    for (const RigSpring& stroke : std::span(rig.springs).first(rig.strokeCount())) {
        const float size = distance(motes[stroke.b].position, motes[stroke.a].position);
        trial.maxStrain = std::max(trial.maxStrain, std::abs(size * (1 / stroke.length) - 1));
    }
    for (const auto& [corners, inverseArea] : rig.triangles) {
        const Vec2 a = motes[corners[0]].position;
        const float area = cross(motes[corners[1]].position - a, motes[corners[2]].position - a);
        trial.leastArea = std::min(trial.leastArea, area * inverseArea);
    }
}

} // namespace

void stepBody(const Rig& rig, const Drive& drive, const Beat& beat, std::span<Mote> motes) {
    static thread_local std::array<Vec2, mostParticles> forces; // all zero between substeps
    static thread_local std::vector<float> rests;
    std::array<float, mostParticles> glides;
    const std::size_t strokes = rig.strokeCount();
    rests.resize(strokes);
    for (std::size_t i = 0; i < strokes; ++i) {
        rests[i] = rig.springs[i].length + beat.effort * drive.muscles[i].swingAt(beat.hand);
    }
    for (std::size_t i = 0; i < motes.size(); ++i) {
        glides[i] = glideOf(i, drive, beat);
    }
    for (int substep = 0; substep < substeps; ++substep) {
        for (std::size_t i = 0; i < strokes; ++i) {
            if (drive.medium == Medium::Coffee) {
                pull<true>(rig.springs[i], rests[i], motes, forces.data());
            } else {
                pull<false>(rig.springs[i], rests[i], motes, forces.data());
            }
        }
        for (const RigSpring& brace : std::span(rig.springs).subspan(strokes)) {
            pull<false>(brace, brace.length, motes, forces.data());
        }
        for (std::size_t i = 0; i < motes.size(); ++i) {
            motes[i].velocity = (motes[i].velocity + forces[i] * rig.inverseMass[i]) * glides[i];
            motes[i].position += motes[i].velocity;
            forces[i] = {};
        }
    }
}

Trial runTrial(const Rig& rig, const Drive& drive, int ticks) {
    std::vector<Mote> motes = atRest(rig);
    const Vec2 start = centroidOf(motes);
    Trial trial;
    for (int tick = 0; tick < ticks; ++tick) {
        scalar::stepBody(rig, drive, beatAt(tick, tick + 1), motes);
        measure(rig, motes, trial);
    }
    trial.advance = centroidOf(motes) - start;
    return trial;
}

} // namespace morpheme::scalar
