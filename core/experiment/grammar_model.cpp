#include "core/experiment/bench_subject.h"
#include "core/grammar/grammar_file.h"

namespace morpheme {
namespace {

using namespace grammar;

class GrammarSubject final : public SearchSubject<GrammarSubject, GrammarFile> {
public:
    GrammarSubject() = default;

    Parameters parameters() override { return withoutSeedAndLength(parametersOf(base)); }
    std::string_view kind() const override { return "grammar"; }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd /*simd*/,
                               const ProgressCallback& progress) const override {
        const GrammarFile file = settingsFor(seed, length);
        Workers alone(1);
        Outcome outcome;
        bool going = true;
        outcome.hash =
            breed({file.laws, file.breeding}, alone, [&](const EvolutionResult& soFar) {
                const auto generation = static_cast<int>(soFar.bestByGeneration.size());
                if (isMoment(generation, file.breeding.generations)) {
                    const TrialResult& best = soFar.champion->result;
                    outcome.times.push_back(generation);
                    outcome.values.push_back(
                        {best.distance, scoreOf(best, soFar.champion->bars, file.breeding),
                         soFar.meanByGeneration.back(), static_cast<double>(soFar.champion->bars),
                         static_cast<double>(best.movingJoints), best.bodyLengths(), best.sliding(),
                         static_cast<double>(soFar.map.elites().size())});
                }
                return going = progress((generation - 1) / length);
            }).hash();
        return going ? std::optional(outcome) : std::nullopt;
    }
};

} // namespace

Model grammarModel() {
    return {"grammar",
            "generations",
            {1, 100'000},
            true,
            100,
            {"distance", "fitness", "mean_fitness", "bars", "moving_joints", "body_lengths",
             "sliding", "cells"},
            {"distance", "bars"},
            withoutBase<GrammarSubject>,
            2};
}

} // namespace morpheme
