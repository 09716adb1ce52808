#pragma once

#include "core/ecology/world.h"

namespace morpheme {

/// Turns the dead into carcasses, and lets old carcasses go. A dead mother's litter dies with her.
void buryDead(World& world);

/// Delivers each litter that has come to term.
void deliverLitters(World& world, Execution execution);

} // namespace morpheme
