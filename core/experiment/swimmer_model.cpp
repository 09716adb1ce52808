#include "core/base/parameter_options.h"
#include "core/experiment/bench_subject.h"
#include "core/swimmers/evolution.h"
#include "core/swimmers/trial.h"

namespace morpheme {
namespace {

using namespace swimmers;

/// Step one: the search for a body.
class SwimmerSubject final : public SearchSubject<SwimmerSubject, SwimmerFile> {
public:
    SwimmerSubject() { base.genotype.nodes = {{.curves = {{{-1, 1}}}}}; } // a file needs a node

    Parameters parameters() override {
        return withoutSeedAndLength(joined({parametersOf(base.breeding), parametersOf(base.laws)}));
    }
    void check() const override { checkSettings(base.breeding); }
    std::string_view kind() const override { return "swimmer"; }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd /*simd*/,
                               const ProgressCallback& progress) const override {
        const SwimmerFile plan = settingsFor(seed, length);
        Workers alone(1);
        Outcome outcome;
        bool going = true;
        const auto watch = [&](const SearchProgress& reached) {
            if (isMoment(reached.generation, plan.breeding.generations)) {
                const Anatomy best = develop(reached.file().genotype);
                outcome.times.push_back(reached.generation);
                outcome.values.push_back({sprint(best, plan.laws, plan.breeding.steps).speed,
                                          reached.best, reached.mean,
                                          static_cast<double>(best.parts.size()),
                                          static_cast<double>(reached.map().champions.size())});
            }
            return going = progress(reached.generation / length);
        };
        outcome.hash = evolveBody(plan, alone, watch).hash;
        return going ? std::optional(outcome) : std::nullopt;
    }
};

} // namespace

Model swimmerModel() {
    return {"swimmer",
            "generations",
            {1, 100'000},
            true,
            30,
            {"speed", "fitness", "mean_fitness", "parts", "cells"},
            {"speed", "parts"},
            withoutBase<SwimmerSubject>,
            3,
            {},
            {"laws.physics"}};
}

} // namespace morpheme
