#include "core/ecology/world/speed.h"

#include <numeric>

namespace morpheme {

Speeds meanSpeeds(std::span<const Creature> creatures, Execution execution) {
    constexpr std::size_t mostTried = 1000;
    const std::size_t tried = std::min(creatures.size(), mostTried);
    Speeds means{};
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        std::vector<double> distances(tried);
        execution.workers.forEach(tried, [&](std::size_t i) {
            distances[i] = creatures[i * creatures.size() / tried].phenotype->distanceIn(
                medium, execution.simd);
        });
        means[medium] =
            tried == 0
                ? NAN
                : static_cast<float>(std::accumulate(distances.begin(), distances.end(), 0.0) /
                                     static_cast<double>(tried));
    }
    return means;
}

Speeds strideSpeeds(Members members) {
    EnumArray<Medium, double> sums{};
    EnumArray<Medium, int> counts{};
    for (const Creature* const member : members) {
        const Creature& creature = *member;
        const Medium medium = creature.motion.medium;
        if (const Stride* const stride = creature.motion.repeating && !creature.motion.isBackward()
                                             ? creature.phenotype->strideIn(medium, Simd::Auto)
                                             : nullptr) {
            sums[medium] += stride->speed() * trialTicks;
            ++counts[medium];
        }
    }
    Speeds means{};
    std::ranges::transform(sums, counts, means.begin(), [](double sum, int count) {
        return static_cast<float>(sum / std::max(1, count));
    });
    return means;
}

} // namespace morpheme
