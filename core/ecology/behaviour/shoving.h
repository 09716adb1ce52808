#pragma once

#include "core/ecology/behaviour/spatial_index.h"
#include "core/ecology/world/world.h"

namespace morpheme {

/// Sets how the letters of the dead, and pencils, slide in this pulse. Runners kick the first, and
/// walkers lean on the second. Only what moves, is touched, or lies in the way of those is solved.
void shoveLooseThings(World& world, const SpatialIndex& neighbours);

} // namespace morpheme
