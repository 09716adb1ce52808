#pragma once

#include "core/ecology/behaviour/spatial_index.h"

namespace morpheme {

/// Turns the dead into carcasses, and lets old carcasses go. A dead mother's litter dies with her.
/// The index loses the dead too, and has to be arranged afterwards.
void buryDead(World& world, SpatialIndex& neighbours);

/// Delivers each litter that has come to term.
void deliverLitters(World& world, const SpatialIndex& neighbours, Execution execution);

} // namespace morpheme
