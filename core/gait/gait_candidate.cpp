#include "core/gait/gait_candidate.h"

#include <limits>

namespace morpheme {

GaitCandidate candidateFrom(const Wave& wave, SpringModelPtr model) {
    Gait gait = expand(wave, *model);
    return {std::move(model), std::move(gait), wave};
}

Score scoreOf(const GaitTrial& trial) {
    if (!std::isfinite(trial.advance.x + trial.advance.y)) {
        return {0, std::numeric_limits<float>::max()};
    }
    return {trial.advance.x, std::max(0.0F, trial.maxStrain - strainLimit) +
                                 std::max(0.0F, foldLimit - trial.leastArea)};
}

void tryOut(Brood<GaitCandidate>& brood, Medium medium, int ticks, Simd simd) {
    const SpringModel& model = *brood.members.front().model;
    auto compiledGaits = mapped(brood.members, [&](const GaitCandidate& member) {
        return compileGait(model, member.gait, medium);
    });
    std::vector<GaitTrial> trials = runTrials(model, compiledGaits, ticks, simd);
    for (std::size_t i = 0; i < trials.size(); ++i) {
        trials[i].advance +=
            trials[i].lastCycle * (static_cast<float>(trialTicks - ticks) / cycleTicks);
        brood.members[i].trial = trials[i];
        brood.scores[i] = scoreOf(trials[i]);
    }
}

} // namespace morpheme
