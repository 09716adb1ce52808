#include "core/base/stopwatch.h"
#include "core/grammar/breeding.h"
#include "core/spotlights/show.h"
#include "core/swimmers/breeding.h"
#include "tests/bench/benchmarks.h"

namespace morpheme {

Readings benchGrammar(Engine engine, std::uint64_t seed) {
    const Stopwatch stopwatch;
    const grammar::Evolution evolution =
        breed(grammar::Plan{.breeding = {.seed = seed}}, engine.workers);
    return {{"seconds", stopwatch.seconds(), "s for 100 individuals and 500 generations",
             evolution.hash()},
            {"bars", 1.0 * evolution.champion->bars, "bars in the champion"},
            peakMemory()};
}

Readings benchSwimmers(Engine engine, std::uint64_t seed) {
    const Stopwatch stopwatch;
    const swimmers::Evolution body =
        evolveBody(swimmers::Sheet{.breeding = {.fewestParts = 6, .mostParts = 6, .seed = seed},
                                   .training = {.seed = seed}},
                   engine.workers);
    const double first = stopwatch.seconds();
    const swimmers::Evolution steering = train(body.sheet, engine.workers);
    return {{"body_seconds", first,
             "s for a body of six parts: 100 for 100 generations of 500 steps", body.hash},
            {"network_seconds", stopwatch.seconds() - first,
             "s for its network: 200 for 100 generations of 1,000 steps", steering.hash},
            peakMemory()};
}

Readings benchSpotlights(Engine engine, std::uint64_t seed) {
    constexpr int steps = 240;
    Readings readings;
    for (const int count : {10'000, 100'000}) {
        spotlights::Settings settings{.seed = seed};
        settings.prey.count = count * 6 / 10;
        settings.predators.count = count * 4 / 10;
        spotlights::Show show(settings);
        const Stopwatch stopwatch;
        for (int step = 0; step < steps; ++step) {
            show.step(engine.workers);
        }
        const std::string number = std::to_string(count);
        readings.push_back({"steps_" + number, steps / stopwatch.seconds(),
                            "steps a second for " + number + " organisms, breeding included",
                            show.hash()});
        readings.push_back({"mb_" + number, peakMemory().value, peakMemory().meaning});
    }
    readings.push_back({"cost_ratio", readings[0].value / readings[2].value,
                        "times the cost, for ten times as many"});
    return readings;
}

} // namespace morpheme
