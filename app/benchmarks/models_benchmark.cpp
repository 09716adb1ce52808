#include "app/benchmarks/benchmarks.h"
#include "core/base/stopwatch.h"
#include "core/grammar/evolution.h"
#include "core/spotlights/spotlights_simulation.h"
#include "core/swimmers/evolution.h"

namespace morpheme {
namespace {

double gainOfGivingUp(const grammar::EvolutionResult& evolution, std::uint64_t seed) {
    const grammar::EvolutionSettings breeding;
    const auto isPromising = [&](const grammar::Individual& one) {
        return scoreOf(one.result, one.bars, breeding) >
               evolution.map.fitnessToBeat(
                   {static_cast<float>(one.bars), static_cast<int>(one.result.way)});
    };
    std::array<double, 2> seconds{1e-9, 1e-9};
    Random random(seed, "mutants");
    for (int mutant = 0; mutant < 3000 && !evolution.map.empty(); ++mutant) {
        const grammar::Individual& parent = *evolution.map.draw(random);
        grammar::Grammar rules = parent.grammar;
        mutate(rules, parent.used, random);
        for (const int givesUp : {0, 1}) {
            const Stopwatch stopwatch;
            evaluate(rules, {}, breeding.mostBars, &parent, [&](const grammar::Individual& one) {
                return givesUp == 0 || isPromising(one);
            });
            seconds[givesUp] += stopwatch.seconds();
        }
    }
    return seconds[0] / seconds[1];
}

} // namespace

Measurements benchmarkGrammar(Execution execution, std::uint64_t seed) {
    const Stopwatch stopwatch;
    const grammar::EvolutionResult evolution =
        breed(grammar::SearchPlan{.breeding = {.seed = seed}}, execution.workers);
    const double seconds = stopwatch.seconds();
    return {
        {"seconds", seconds, "s for 100 individuals and 500 generations", evolution.hash()},
        {"bars", 1.0 * evolution.champion->bars, "bars in the champion"},
        {"give_up_ratio", gainOfGivingUp(evolution, seed),
         "times as fast are the trials of its champions' mutants, when the hopeless are given up"},
        peakMemory()};
}

Measurements benchmarkSwimmers(Execution execution, std::uint64_t seed) {
    const Stopwatch stopwatch;
    const swimmers::EvolutionResult body = evolveBody(
        swimmers::SwimmerFile{.breeding = {.fewestParts = 6, .mostParts = 6, .seed = seed},
                              .training = {.seed = seed}},
        execution.workers);
    const double first = stopwatch.seconds();
    const swimmers::EvolutionResult steering = train(body.file, execution.workers);
    return {{"body_seconds", first,
             "s for a body of six parts: 100 for 100 generations of 500 steps", body.hash},
            {"network_seconds", stopwatch.seconds() - first,
             "s for its network: 200 for 100 generations of 1,000 steps", steering.hash},
            peakMemory()};
}

Measurements benchmarkSpotlights(Execution execution, std::uint64_t seed) {
    constexpr int steps = 240;
    Measurements readings;
    for (const int count : {10'000, 100'000}) {
        spotlights::Settings settings{.seed = seed};
        settings.prey.count = count * 6 / 10;
        settings.predators.count = count * 4 / 10;
        spotlights::SpotlightsSimulation simulation(settings);
        const Stopwatch stopwatch;
        for (int step = 0; step < steps; ++step) {
            simulation.step(execution.workers);
        }
        const std::string number = std::to_string(count);
        readings.push_back({"steps_" + number, steps / stopwatch.seconds(),
                            "steps a second for " + number + " organisms, breeding included",
                            simulation.hash()});
        readings.push_back({"mb_" + number, peakMemory().value, peakMemory().meaning});
    }
    readings.push_back({"cost_ratio", readings[0].value / readings[2].value,
                        "times the cost, for ten times as many"});
    return readings;
}

} // namespace morpheme
