#pragma once

#include "core/ecology/scenario/scenario.h"

// What `morpheme bench` measures. Compare figures from one run only: machines differ.
namespace morpheme {

struct Measurement {
    std::string key;
    double value = 0;
    std::string meaning;
    std::optional<std::uint64_t> hash; ///< of the result that was timed
};

using Measurements = std::vector<Measurement>;

/// A shipped scenario with `times` the creatures on `times` the area.
Scenario scaledScenario(const std::string& name, std::uint64_t seed, float times = 1);

Measurements benchmarkKernel(Execution execution, std::uint64_t seed);
Measurements benchmarkIncubator(Execution execution, std::uint64_t seed);
Measurements benchmarkDesk(Execution execution, std::uint64_t seed);
Measurements benchmarkGenetics(Execution execution, std::uint64_t seed);
Measurements benchmarkFiles(Execution execution, std::uint64_t seed);
Measurements benchmarkSweep(Execution execution, std::uint64_t seed);
Measurements benchmarkGrammar(Execution execution, std::uint64_t seed);
Measurements benchmarkSwimmers(Execution execution, std::uint64_t seed);
Measurements benchmarkSpotlights(Execution execution, std::uint64_t seed);
Measurements benchmarkScaling(Execution execution, std::uint64_t seed);

using Benchmark = std::pair<std::string_view, Measurements (*)(Execution, std::uint64_t)>;

/// By rising appetite, since a process's peak memory never falls. `main` adds the window's, which
/// this folder cannot reach.
std::vector<Benchmark>& benchmarks();

/// The whole process's, up to now.
Measurement peakMemory();

} // namespace morpheme
