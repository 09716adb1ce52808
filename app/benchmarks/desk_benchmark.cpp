#include "app/benchmarks/benchmarks.h"
#include "core/base/stopwatch.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "core/files/output.h"
#include "core/formats/any_file.h"
#include "core/history/world_file.h"

#include <QTemporaryDir>

#include <numeric>

namespace morpheme {
namespace {

World worldOf(const std::string& name, std::uint64_t seed, Execution execution, float times = 1) {
    return foundWorld(std::make_shared<const Scenario>(scaledScenario(name, seed, times)),
                      execution);
}

struct DeskTiming {
    int simulated = 0; ///< seconds
    double seconds = 0;
    double creatureTicks = 0;
    double generations = 0;
    std::int64_t births = 0;
    std::uint64_t hash = 0;

    Measurement timesRealTime(const std::string& key) const {
        return {key, simulated / seconds,
                "times real time: " + key + ", " + std::to_string(simulated) +
                    " s with a mean of " +
                    fixedText(creatureTicks / simulated / ticksPerSecond, 0) + " alive and " +
                    std::to_string(births) + " births",
                hash};
    }
};

DeskTiming timeDesk(World world, int simulated, Execution execution) {
    DeskTiming timing{simulated};
    const Stopwatch stopwatch;
    for (int second = 0; second < simulated; ++second) {
        advance(world, ticksPerSecond, execution);
        timing.creatureTicks += static_cast<double>(world.creatures.size()) * ticksPerSecond;
    }
    timing.seconds = stopwatch.seconds();
    timing.generations = sampleOf(world).generation;
    timing.births = world.tally.births;
    timing.hash = hashOf(world);
    return timing;
}

void addRates(Measurements& readings, const std::string& key, const DeskTiming& timing) {
    readings.push_back(timing.timesRealTime(key));
    readings.push_back({key + "_creature_ticks", timing.creatureTicks / timing.seconds,
                        "creature-ticks a second"});
    readings.push_back({key + "_generations",
                        timing.generations * secondsPerMinute / timing.seconds,
                        "generations a minute"});
}

void addPhases(Measurements& readings, World world, int simulated, Simd simd) {
    PhaseSeconds phases{};
    advanceTimed(world, Tick{simulated} * ticksPerSecond, simd, phases);
    const double total = std::accumulate(phases.begin(), phases.end(), 0.0);
    for (std::size_t i = 0; i < phases.size(); ++i) {
        const std::string name(tickPhaseNames[i]);
        readings.push_back({"share_" + name, phases[i] / total, "of a tick of default: " + name});
    }
}

} // namespace

Scenario scaledScenario(const std::string& name, std::uint64_t seed, float times) {
    Scenario scenario = shippedScenario(name);
    scenario.seed = seed;
    scenario.terrain.size = scenario.terrain.size * std::sqrt(times);
    for (Founders& founders : scenario.founders) {
        founders.count = static_cast<int>(std::lround(static_cast<float>(founders.count) * times));
    }
    return scenario;
}

Measurements benchmarkDesk(Execution execution, std::uint64_t seed) {
    constexpr int simulated = 600;
    Measurements readings;
    Workers alone(1);
    const auto world = [&] { return worldOf("default", seed, execution); };
    const DeskTiming shared = timeDesk(world(), simulated, execution);
    const DeskTiming single = timeDesk(world(), simulated, {alone, execution.simd});
    addRates(readings, "default", shared);
    addRates(readings, "default_on_one_thread", single);
    readings.push_back(
        {"threads_over_one", single.seconds / shared.seconds, "times: all threads over one"});
    addPhases(readings, world(), simulated, execution.simd);
    addRates(readings, "crowd",
             timeDesk(worldOf("crowd", seed, execution), secondsPerMinute, execution));
    readings.push_back(peakMemory());
    return readings;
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
    Measurements readings;
    for (const auto& [key, times] :
         {std::pair("tenth", 0.1F), std::pair("crowd", 1.0F), std::pair("tenfold", 10.0F)}) {
        readings.push_back(timeDesk(worldOf("crowd", seed, execution, times), seconds, execution)
                               .timesRealTime(key));
    }
    Scenario fullest = scaledScenario("crowd", seed, 25);
    fullest.terrain.size = {largestDesk, 4600};
    readings.push_back(timeDesk(foundWorld(std::make_shared<const Scenario>(fullest), execution),
                                seconds, execution)
                           .timesRealTime("fullest"));
    readings.push_back({"crowd_over_tenth", readings[0].value / readings[1].value,
                        "times the cost of a tick: crowd over tenth"});
    readings.push_back({"tenfold_over_crowd", readings[1].value / readings[2].value,
                        "times the cost of a tick: tenfold over crowd"});
    readings.push_back(peakMemory());
    return readings;
}

} // namespace morpheme
