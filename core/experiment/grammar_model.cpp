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
        outcome.hash = breed({file.laws, file.breeding}, alone,
                             [&](const Generation<IndividualPtr>& generation) {
                                 if (isMoment(generation.number + 1, file.breeding.generations)) {
                                     const Individual& best = *generation.champion();
                                     outcome.times.push_back(generation.number + 1);
                                     outcome.values.push_back(
                                         {best.result.distance, best.result.fitness,
                                          generation.meanFitness(), static_cast<double>(best.bars),
                                          static_cast<double>(best.result.movingJoints)});
                                 }
                                 return going = progress(generation.number / length);
                             })
                           .hash();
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
            {"distance", "fitness", "mean_fitness", "bars", "moving_joints"},
            {"distance", "bars"},
            withoutBase<GrammarSubject>};
}

} // namespace morpheme
