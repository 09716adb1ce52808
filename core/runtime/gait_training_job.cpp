#include "core/runtime/gait_training_job.h"

#include "core/gait/full_trials.h"
#include "core/genetics/womb.h"

#include <QMetaMethod>

namespace morpheme {
namespace {

constexpr int mostShown = 5;
constexpr int lastFullSummary = 1000; ///< after it only champions are kept, which bounds the memory

TrainingPreviewPtr previewOf(const Generation<GaitCandidate>& generation, int generations,
                             Medium medium) {
    const GaitCandidate& champion = generation.champion();
    TrainingPreview preview{champion.model, generation.number + 1, generations,
                            champion.trial.advance.x};
    const CompiledGait compiled = compileGait(*champion.model, champion.gait, medium);
    std::vector<ParticleState> particles = atRest(*champion.model);
    for (int tick = 0; tick < 2 * cycleTicks; ++tick) {
        stepBody(*champion.model, compiled, phaseAt(tick, tick + 1), particles);
        if (tick >= cycleTicks) {
            const Vec2 centre = centroidOf(particles);
            std::ranges::transform(
                particles, std::back_inserter(preview.poses.emplace_back()),
                [&](const ParticleState& particle) { return particle.position - centre; });
        }
    }
    return std::make_shared<const TrainingPreview>(std::move(preview));
}

GenerationSummary summaryOf(const Generation<GaitCandidate>& generation,
                            const GenerationSummary& before) {
    const GaitCandidate& champion = generation.champion();
    GenerationSummary summary{generation.scores[generation.best].fitness, meanDistance(generation)};
    const bool reigning =
        !before.members.empty() && before.members.front().candidate->trial == champion.trial;
    summary.members.push_back({1, reigning ? before.members.front().candidate
                                           : std::make_shared<const GaitCandidate>(champion)});
    const std::vector<int> order = ranking(generation.scores);
    const int count = static_cast<int>(order.size());
    const int shown = generation.number < lastFullSummary ? std::min(count, mostShown) : 1;
    for (int i = 1; i < shown; ++i) {
        const int place = i * count / shown;
        summary.members.push_back(
            {place + 1, std::make_shared<const GaitCandidate>(generation.members[order[place]])});
    }
    return summary;
}

} // namespace

void GaitTrainingJob::teach(const std::vector<Word>& words, const Alphabet& alphabet,
                            const IncubatorSettings& settings, std::uint64_t seed) {
    stopping_ = std::make_shared<std::atomic<bool>>();
    for (const Word& word : words) {
        start(settings, [=](Execution execution, const IncubationWatch& watch) {
            const GaitCandidate champion =
                incubate(word, alphabet, settings, seed, execution, watch).champion;
            return std::pair(
                specimenOf(genomeOf(champion, settings.medium, seed, execution.simd), alphabet),
                champion.trial);
        });
    }
}

void GaitTrainingJob::teachBody(const Specimen& specimen, const IncubatorSettings& settings,
                                std::uint64_t seed) {
    stopping_ = std::make_shared<std::atomic<bool>>();
    start(settings, [=](Execution execution, const IncubationWatch& watch) {
        const GaitCandidate champion =
            incubate(walkerOf(specimen, settings.medium).model, settings, seed, execution, watch)
                .champion;
        Specimen taught = specimen;
        taught.genome.gaits[settings.medium] = {champion.gait, champion.wave};
        return std::pair(taught, champion.trial);
    });
}

void GaitTrainingJob::start(const IncubatorSettings& settings, const Teaching& teaching) {
    const bool previewing = isSignalConnected(QMetaMethod::fromSignal(&GaitTrainingJob::previewed));
    const bool summing =
        isSignalConnected(QMetaMethod::fromSignal(&GaitTrainingJob::generationEnded));
    const auto work = [=, this, stopping = stopping_](const Jobs::Context& job) {
        if (job.cancelled()) {
            return;
        }
        Workers workers;
        GenerationSummary summary;
        const auto watch = [&](const Generation<GaitCandidate>& generation) {
            if (summing) {
                summary =
                    summaryOf(afterFullTrials(generation, settings.medium, {workers}), summary);
                job.post([this, summary] { emit generationEnded(summary); });
            }
            if (previewing) {
                job.post([this, preview = previewOf(generation, settings.generations,
                                                    settings.medium)] { emit previewed(preview); });
            }
            return !job.cancelled() && !*stopping;
        };
        const auto [specimen, trial] = teaching({workers}, watch);
        const TrainedCreature creature{specimen, walkerOf(specimen, settings.medium),
                                       trial.advance.x, scoreOf(trial).excess == 0};
        job.post([this, creature] { emit trained(creature); });
    };
    jobs_.start(work, [this](const QString& cause) { emit failed(cause); });
}

Walker walkerOf(const Specimen& specimen, Medium medium) {
    Alphabet alphabet;
    const Genome genome = adopt(specimen, alphabet);
    return {checkedModel(genome, alphabet), genome.gaits[medium].gait, medium,
            spelling(genome.word), alphabet.genesOf(genome.word)[Gene::Carnivore]};
}

} // namespace morpheme
