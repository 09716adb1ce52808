#include "app/benchmarks/benchmarks.h"
#include "core/base/stopwatch.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/history/run.h"

namespace morpheme {
namespace {

constexpr int usualMarkers = 200;

/// A run as the window makes it, with its statistics, pedigree and checkpoints.
struct TimedRun {
    TimedRun(Scenario scenario, int markers, Execution execution)
        : run(foundWorld(withMarkers(std::move(scenario), markers), execution)) {}

    static ScenarioPtr withMarkers(Scenario scenario, int markers) {
        scenario.markers = markers;
        return std::make_shared<const Scenario>(std::move(scenario));
    }

    Run run;
    double seconds = 0;
};

/// `crowd`, with typos in a quarter of its founders.
Scenario plaguedCrowd(std::uint64_t seed, float times) {
    Scenario scenario = scaledScenario("crowd", seed, times);
    int founders = 0;
    for (const Founders& group : scenario.founders) {
        founders += group.count;
    }
    scenario.events.push_back({0, Outbreak{.count = founders / 4}});
    return scenario;
}

/// They take turns, so that a busy machine slows all alike.
void raceRuns(std::initializer_list<TimedRun*> rivals, int simulated, Execution execution) {
    for (Tick tick = 0; tick < Tick{simulated} * ticksPerSecond; tick += censusTicks) {
        for (TimedRun* const rival : rivals) {
            const Stopwatch stopwatch;
            rival->run.advance(censusTicks, execution);
            rival->seconds += stopwatch.seconds();
        }
    }
}

} // namespace

Measurements benchmarkGenetics(Execution execution, std::uint64_t seed) {
    const Scenario desk = scaledScenario("default", seed);
    TimedRun plain(desk, 0, execution);
    TimedRun some(desk, usualMarkers, execution);
    TimedRun many(desk, 10'000, execution);
    raceRuns({&plain, &some, &many}, 600, execution);

    TimedRun tenth(scaledScenario("crowd", seed, 0.1F), usualMarkers, execution);
    TimedRun crowd(scaledScenario("crowd", seed), usualMarkers, execution);
    raceRuns({&tenth, &crowd}, 120, execution);
    TimedRun sickTenth(plaguedCrowd(seed, 0.1F), usualMarkers, execution);
    TimedRun sickCrowd(plaguedCrowd(seed, 1), usualMarkers, execution);
    raceRuns({&sickTenth, &sickCrowd}, 120, execution);
    return {{"markers_200_over_none", some.seconds / plain.seconds,
             "times the cost of default: 200 markers over none", hashOf(some.run.world())},
            {"markers_10000_over_none", many.seconds / plain.seconds,
             "times the cost of default: 10,000 markers over none", hashOf(many.run.world())},
            {"crowd_over_tenth", crowd.seconds / tenth.seconds,
             "times the cost with 200 markers: crowd over tenth", hashOf(crowd.run.world())},
            {"crowd_over_tenth_with_typos", sickCrowd.seconds / sickTenth.seconds,
             "times: the same, with typos too", hashOf(sickCrowd.run.world())},
            peakMemory()};
}

} // namespace morpheme
