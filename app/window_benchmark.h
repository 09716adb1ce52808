#pragma once

#include "app/benchmarks/benchmarks.h"

namespace morpheme {

/// Opens the real window at 1600 by 900, off screen unless QT_QPA_PLATFORM names a platform.
Measurements benchmarkWindow(Execution execution, std::uint64_t seed);

} // namespace morpheme
