#include "app/benchmarks/benchmarks.h"
#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/experiment/sweep.h"
#include "core/experiment/tables.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"

#include <QTemporaryDir>

namespace morpheme {
namespace {

/// Its value is the seconds taken, and its hash that of runs.csv.
Measurement timed(const std::string& experiment, int threads, Simd simd) {
    const QTemporaryDir scratch;
    const Stopwatch stopwatch;
    const SweepPlan plan(readExperiment(parseYaml(experiment, "benchmark")));
    const SweepFolder folder(plan, scratch.path().toStdString());
    Sweep(plan, folder, {}, [](double /*share*/) { return true; }).work(threads, simd);
    writeResults(plan, folder);
    return {.value = stopwatch.seconds(), .hash = hashOf(readFile(folder.file("runs.csv")))};
}

} // namespace

Measurements benchmarkSweep(Execution execution, std::uint64_t seed) {
    const std::string seeded = ", first_seed: " + std::to_string(seed) + "}";
    Measurements readings;
    for (const std::string runs : {"100", "10000"}) {
        timed(std::string("{model: incubator, set: {word: I, population: 2}, length: 5, seeds: ")
                  .append(runs)
                  .append(seeded),
              execution.workers.threads(), execution.simd);
        readings.push_back({"mb_after_" + runs, peakMemory().value,
                            "MB, the process's peak after a sweep of " + runs + " tiny runs"});
    }
    const std::string desks = "{grid: {coffee.size: [1, 1.8]}, length: 1, seeds: 6" + seeded;
    std::array<double, 3> gains{};
    Measurement alone;
    Measurement together;
    for (double& gain : gains) {
        alone = timed(desks, 1, execution.simd);
        together = timed(desks, execution.workers.threads(), execution.simd);
        gain = alone.value / together.value;
    }
    std::ranges::sort(gains);
    readings.push_back({"one_thread_seconds", alone.value,
                        "s for 12 desks of a minute, on one thread", alone.hash});
    readings.push_back({"gain", gains[1],
                        "times as fast on all threads: the median of three rounds", together.hash});
    return readings;
}

} // namespace morpheme
