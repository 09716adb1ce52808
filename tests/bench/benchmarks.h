#pragma once

#include "core/gait/incubator.h"

// What `morpheme bench` measures. Compare figures from one run only: machines differ.
namespace morpheme {

struct Reading {
    std::string key;
    double value = 0;
    std::string meaning;
    std::optional<std::uint64_t> hash; ///< of the result that was timed
};

using Readings = std::vector<Reading>;

Readings benchKernel(Engine engine, std::uint64_t seed);
Readings benchIncubator(Engine engine, std::uint64_t seed);
Readings benchDesk(Engine engine, std::uint64_t seed);
Readings benchFiles(Engine engine, std::uint64_t seed);
Readings benchSweep(Engine engine, std::uint64_t seed);
Readings benchGrammar(Engine engine, std::uint64_t seed);
Readings benchSwimmers(Engine engine, std::uint64_t seed);
Readings benchSpotlights(Engine engine, std::uint64_t seed);
Readings benchScaling(Engine engine, std::uint64_t seed);

using Benchmark = std::pair<std::string_view, Readings (*)(Engine, std::uint64_t)>;

/// By rising appetite, since a process's peak memory never falls. `main` adds the window's, which
/// this folder cannot reach.
std::vector<Benchmark>& benchmarks();

/// The whole process's, up to now.
Reading peakMemory();

} // namespace morpheme
