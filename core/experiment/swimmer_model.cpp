#include "core/base/options.h"
#include "core/experiment/bench_subject.h"
#include "core/swimmers/breeding.h"
#include "core/swimmers/trial.h"

namespace morpheme {
namespace {

using namespace swimmers;

/// Step one: the search for a body.
class SwimmerSubject final : public SearchSubject<SwimmerSubject, Sheet> {
public:
    SwimmerSubject() { base.genotype.nodes = {{.curves = {{{-1, 1}}}}}; } // a file needs a node

    Parameters parameters() override {
        return withoutSeedAndLength(joined({parametersOf(base.breeding), parametersOf(base.laws)}));
    }
    void check() const override { checkBreeding(base.breeding); }
    std::string_view kind() const override { return "swimmer"; }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd /*simd*/,
                               const Pace& pace) const override {
        const Sheet plan = sheetFor(seed, length);
        Workers alone(1);
        Outcome outcome;
        bool going = true;
        const auto watch = [&](const Standing& standing) {
            if (isMoment(standing.generation, plan.breeding.generations)) {
                const Anatomy best = develop(standing.sheet().genotype);
                outcome.times.push_back(standing.generation);
                outcome.values.push_back({sprint(best, plan.laws, plan.breeding.steps).speed,
                                          standing.best, standing.mean,
                                          static_cast<double>(best.parts.size())});
            }
            return going = pace(standing.generation / length);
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
            {"speed", "fitness", "mean_fitness", "parts"},
            {"speed", "parts"},
            withoutBase<SwimmerSubject>};
}

} // namespace morpheme
