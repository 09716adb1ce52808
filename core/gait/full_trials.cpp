#include "core/gait/full_trials.h"

namespace morpheme {

Generation<GaitCandidate> afterFullTrials(Generation<GaitCandidate> generation, Medium medium,
                                          Execution execution) {
    generation.scores = tryInFull(generation.members, medium, execution);
    generation.best = bestOf(generation.scores);
    return generation;
}

std::vector<Score> tryInFull(std::span<GaitCandidate> candidates, Medium medium,
                             Execution execution) {
    std::vector<Score> scores(candidates.size());
    std::vector<std::size_t> starts; // of the broods, each of which shares a body
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (starts.empty() || i - starts.back() == broodSize ||
            candidates[starts.back()].model != candidates[i].model) {
            starts.push_back(i);
        }
    }
    starts.push_back(candidates.size());
    execution.workers.forEach(starts.size() - 1, [&](std::size_t i) {
        const std::size_t count = starts[i + 1] - starts[i];
        Brood<GaitCandidate> brood{0, candidates.subspan(starts[i], count),
                                   std::span(scores).subspan(starts[i], count)};
        tryOut(brood, medium, trialTicks, execution.simd);
    });
    return scores;
}

float meanDistance(const Generation<GaitCandidate>& generation) {
    double sum = 0;
    int count = 0;
    for (const Score& score : generation.scores) {
        if (score.excess == generation.scores[generation.best].excess) {
            sum += score.fitness;
            ++count;
        }
    }
    return static_cast<float>(sum / count);
}

} // namespace morpheme
