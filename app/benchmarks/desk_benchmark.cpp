#include "app/benchmarks/benchmarks.h"
#include "core/base/stopwatch.h"
#include "core/ecology/arrivals.h"
#include "core/ecology/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/ecology/world_state.h"
#include "core/files/output.h"
#include "core/formats/any_file.h"
#include "core/history/world_file.h"

#include <QTemporaryDir>

namespace morpheme {
namespace {

/// A shipped scenario with `times` the creatures on `times` the area.
World worldOf(const std::string& name, std::uint64_t seed, Execution execution, float times = 1) {
    Scenario scenario = shippedScenario(name);
    scenario.seed = seed;
    scenario.terrain.size = scenario.terrain.size * std::sqrt(times);
    for (Founders& founders : scenario.founders) {
        founders.count = static_cast<int>(std::lround(static_cast<float>(founders.count) * times));
    }
    return foundWorld(std::make_shared<const Scenario>(std::move(scenario)), execution);
}

/// Runs a world, and tells how many times faster than real time that was.
Measurement pace(const std::string& key, World world, int seconds, Execution execution) {
    std::size_t heads = 0;
    const Stopwatch stopwatch;
    for (int second = 0; second < seconds; ++second) {
        advance(world, ticksPerSecond, execution);
        heads += world.creatures.size();
    }
    const double speed = seconds / stopwatch.seconds();
    return {key, speed,
            "times real time: " + key + ", " + std::to_string(seconds) + " s with a mean of " +
                std::to_string(heads / seconds) + " alive and " +
                std::to_string(world.tally.births) + " births",
            hashOf(world)};
}

} // namespace

Measurements benchmarkDesk(Execution execution, std::uint64_t seed) {
    return {pace("default", worldOf("default", seed, execution), 600, execution),
            pace("crowd", worldOf("crowd", seed, execution), 60, execution), peakMemory()};
}

Measurements benchmarkFiles(Execution execution, std::uint64_t seed) {
    Run run(worldOf("crowd", seed, execution));
    run.advance(ticksIn(45), execution);
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw std::runtime_error("cannot make a temporary folder: " +
                                 folder.errorString().toStdString());
    }
    const std::string path = folder.filePath("crowd.yaml").toStdString();
    const Stopwatch stopwatch;
    const std::string text = worldText(run.snapshot());
    writeFile(path, text);
    const double saved = stopwatch.seconds();
    const Run loaded = std::get<Run>(readAnyFile(path));
    const double read = stopwatch.seconds() - saved;
    return {{"save_seconds", saved,
             "s to save " + std::to_string(run.world().creatures.size()) + " creatures",
             hashOf(run.world())},
            {"load_seconds", read, "s to load them", hashOf(loaded.world())},
            {"file_mb", static_cast<double>(text.size()) / 1e6, "MB in the file"}};
}

Measurements benchmarkScaling(Execution execution, std::uint64_t seed) {
    constexpr int seconds = 45; // long enough for the first litters
    Measurements readings{
        pace("tenth", worldOf("crowd", seed, execution, 0.1F), seconds, execution),
        pace("crowd", worldOf("crowd", seed, execution), seconds, execution),
        pace("tenfold", worldOf("crowd", seed, execution, 10), seconds, execution)};
    readings.push_back({"crowd_over_tenth", readings[0].value / readings[1].value,
                        "times the cost of a tick: crowd over tenth"});
    readings.push_back({"tenfold_over_crowd", readings[1].value / readings[2].value,
                        "times the cost of a tick: tenfold over crowd"});
    readings.push_back(peakMemory());
    return readings;
}

} // namespace morpheme
