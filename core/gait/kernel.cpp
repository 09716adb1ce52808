#include "core/gait/kernel.h"

#include "core/gait/lone_body.h"
#include "core/gait/scalar_kernel.h"
#include "core/gait/vector_kernel.h"

#include <hwy/targets.h>

namespace morpheme {

std::vector<Mote> atRest(const Rig& rig) {
    std::vector<Mote> motes;
    motes.reserve(rig.particleCount());
    for (const Particle& particle : rig.body.particles) {
        motes.push_back({particle.position, {}});
    }
    return motes;
}

Vec2 centroidOf(std::span<const Mote> motes) {
    Vec2 sum;
    for (const Mote& mote : motes) {
        sum += mote.position;
    }
    return sum / static_cast<float>(motes.size());
}

bool hasFlipped(const Rig& rig, std::span<const Mote> motes, float share) {
    return std::ranges::any_of(rig.triangles, [&](const RigTriangle& triangle) {
        const auto at = [&](int corner) { return motes[triangle.corners[corner]].position; };
        return cross(at(1) - at(0), at(2) - at(0)) * triangle.inverseArea < -share;
    });
}

std::vector<Trial> runTrials(const Rig& rig, std::span<const Drive> drives, int ticks, Simd simd) {
    std::vector<Trial> trials(drives.size());
    if (simd == Simd::Auto) {
        lanes::runTrials(rig, drives, ticks, trials);
    } else {
        for (std::size_t i = 0; i < drives.size(); ++i) {
            trials[i] = scalar::runTrial(rig, drives[i], ticks);
        }
    }
    return trials;
}

void stepBody(const Rig& rig, const Drive& drive, const Beat& beat, std::span<Mote> motes,
              Simd simd) {
    (simd == Simd::Auto ? stepAlone : scalar::stepBody)(rig, drive, beat, motes);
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
