#pragma once

#include "core/base/ticks.h"
#include "core/gait/incubator.h"

#include <functional>

namespace morpheme {

/// Takes the share of some work that is done, and returns whether to go on.
using GoOn = std::function<bool(double)>;

/// Shares whole runs among the threads, which begin them in order. Each gets its index, one thread
/// to work on, and a function for its own progress. `goOn` hears of the progress of all, from one
/// thread at a time.
void forEachRun(std::size_t count, Execution execution, const GoOn& goOn,
                const std::function<void(std::size_t, Execution, const GoOn&)>& run);

/// The seed of one of several runs. Neighbouring seeds share none of theirs.
std::uint64_t seedOfRun(std::uint64_t seed, std::size_t index);

/// Keeps `minute` at the time since which nobody has been alive, or at NaN while someone is.
void noteDyingOut(double& minute, bool anyAlive, Tick now);

} // namespace morpheme
