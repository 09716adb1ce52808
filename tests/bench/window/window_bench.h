#pragma once

#include "tests/bench/benchmarks.h"

namespace morpheme {

/// Opens the real window at 1600 by 900, off screen unless QT_QPA_PLATFORM names a platform.
Readings benchWindow(Engine engine, std::uint64_t seed);

} // namespace morpheme
