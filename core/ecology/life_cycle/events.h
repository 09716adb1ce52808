#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// Whether runEvents would do anything at this tick.
bool hasEventsAt(const World& world, Tick tick);

/// Carries out the scenario's events of the world's tick, and moves gradual changes on. Call it
/// once, on arriving at that tick.
void runEvents(World& world, Execution execution);

} // namespace morpheme
