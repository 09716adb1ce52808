#pragma once

#include "app/benchmarks/benchmarks.h"

namespace morpheme {

/// Opens the real window at 1600 by 900, off screen unless QT_QPA_PLATFORM names a platform.
Measurements benchmarkWindow(Execution execution, std::uint64_t seed);

/// The Genetics bench with four charts live, after ten simulated minutes and after ten hours.
Measurements benchmarkCharts(Execution execution, std::uint64_t seed);

} // namespace morpheme
