#pragma once

#include "core/ecology/world.h"

namespace morpheme {

inline constexpr Tick censusTicks = Tick{5} * ticksPerSecond;

/// Runs the world on. How the ticks are split between calls changes nothing.
void advance(World& world, Tick ticks, Execution execution);

} // namespace morpheme
