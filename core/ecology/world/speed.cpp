#include "core/ecology/world/speed.h"

#include <map>
#include <numeric>

namespace morpheme {

Speeds meanSpeeds(std::span<const Creature> creatures, Execution execution) {
    constexpr std::size_t mostTried = 1000;
    const std::size_t tried = std::min(creatures.size(), mostTried);
    const auto phenotypeAt = [&](std::size_t i) -> const Phenotype& {
        return *creatures[i * creatures.size() / tried].phenotype;
    };
    // Those with one body share the lanes of a trial.
    std::map<const SpringModel*, std::size_t> groupOf;
    std::vector<std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < tried; ++i) {
        const auto [entry, isNew] = groupOf.emplace(phenotypeAt(i).model.get(), groups.size());
        groups.resize(groups.size() + (isNew ? 1 : 0));
        groups[entry->second].push_back(i);
    }
    Speeds means{};
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        std::vector<double> distances(tried);
        execution.workers.forEach(groups.size(), [&](std::size_t group) {
            const std::vector<std::size_t>& members = groups[group];
            auto gaits = mapped(
                members, [&](const std::size_t i) { return phenotypeAt(i).compiledGaits[medium]; });
            const std::vector<GaitTrial> trials =
                runTrials(*phenotypeAt(members.front()).model, gaits, trialTicks, execution.simd);
            for (std::size_t i = 0; i < members.size(); ++i) {
                const float distance = length(trials[i].advance);
                distances[members[i]] = std::isfinite(distance) ? distance : 0;
            }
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
