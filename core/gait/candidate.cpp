#include "core/gait/candidate.h"

#include <limits>

namespace morpheme {

Candidate candidateFrom(const Wave& wave, RigPtr rig) {
    Gait gait = expand(wave, *rig);
    return {std::move(rig), std::move(gait), wave};
}

Score scoreOf(const Trial& trial) {
    if (!std::isfinite(trial.advance.x + trial.advance.y)) {
        return {0, std::numeric_limits<float>::max()};
    }
    return {trial.advance.x, std::max(0.0F, trial.maxStrain - strainLimit) +
                                 std::max(0.0F, foldLimit - trial.leastArea)};
}

void tryOut(Brood<Candidate>& brood, Medium medium, int ticks, Simd simd) {
    const Rig& rig = *brood.members.front().rig;
    std::vector<Drive> drives;
    drives.reserve(brood.members.size());
    for (const Candidate& member : brood.members) {
        drives.push_back(driveOf(rig, member.gait, medium));
    }
    const std::vector<Trial> trials = runTrials(rig, drives, ticks, simd);
    for (std::size_t i = 0; i < trials.size(); ++i) {
        brood.members[i].trial = trials[i];
        brood.scores[i] = scoreOf(trials[i]);
    }
}

} // namespace morpheme
