#include "core/runtime/nursery.h"

#include "core/gait/womb.h"

namespace morpheme {
namespace {

constexpr int mostShown = 5;
constexpr int lastFullCohort = 1000; ///< after it only champions are kept, which bounds the memory

Cohort cohortOf(const Generation<Candidate>& generation, const Cohort& before) {
    const Candidate& champion = generation.champion();
    Cohort cohort{champion.trial.advance.x};
    for (const Score& score : generation.scores) {
        cohort.mean += score.fitness / static_cast<float>(generation.scores.size());
    }
    const bool reigning =
        !before.members.empty() && before.members.front().candidate->trial == champion.trial;
    cohort.members.push_back({1, reigning ? before.members.front().candidate
                                          : std::make_shared<const Candidate>(champion)});
    const std::vector<int> order = ranking(generation.scores);
    const int count = static_cast<int>(order.size());
    const int shown = generation.number < lastFullCohort ? std::min(count, mostShown) : 1;
    for (int i = 1; i < shown; ++i) {
        const int place = i * count / shown;
        cohort.members.push_back(
            {place + 1, std::make_shared<const Candidate>(generation.members[order[place]])});
    }
    return cohort;
}

} // namespace

void Nursery::teach(const std::vector<Word>& words, const Alphabet& alphabet,
                    const IncubatorSettings& settings, std::uint64_t seed) {
    jobs_.cancel();
    stopping_ = std::make_shared<std::atomic<bool>>();
    const auto work = [=, this, stopping = stopping_](const Jobs::Context& job) {
        Workers workers;
        for (auto word = words.begin(); word != words.end() && !job.cancelled(); ++word) {
            Cohort cohort;
            const Incubation result = incubate(*word, alphabet, settings, seed, {workers},
                                               [&](const Generation<Candidate>& generation) {
                                                   cohort = cohortOf(generation, cohort);
                                                   job.post([this, cohort] { emit bred(cohort); });
                                                   return !job.cancelled() && !*stopping;
                                               });
            if (!job.cancelled()) {
                const Candidate& champion = result.champion;
                const Specimen specimen =
                    specimenOf(blueprintOf(champion, settings.medium, seed, Simd::Auto), alphabet);
                const Graduate graduate{specimen, walkerOf(specimen, settings.medium),
                                        champion.trial.advance.x,
                                        scoreOf(champion.trial).excess == 0};
                job.post([this, graduate] { emit graduated(graduate); });
            }
        }
    };
    jobs_.start(work, [this](const QString& cause) { emit failed(cause); });
}

Walker walkerOf(const Specimen& specimen, Medium medium) {
    Alphabet alphabet;
    const Blueprint blueprint = adopt(specimen, alphabet);
    return {checkedRig(blueprint, alphabet), blueprint.skills[medium].gait, medium,
            spelling(blueprint.word), alphabet.genesOf(blueprint.word).carnivore};
}

} // namespace morpheme
