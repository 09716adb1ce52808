#pragma once

#include "core/ecology/behaviour/spatial_index.h"

namespace morpheme {

/// Units from a letter's middle; a letter may brush what stands still.
inline constexpr float furnitureGap = 1.7F;

/// Changes one creature's turn, and sets its shove, so that in the next pulse its letters stay off
/// other letters, furniture and the desk's edge. Of a gap between two creatures each may close
/// half, so neither needs to know what the other will do, and all can do this at once.
void keepClear(Creature& creature, std::size_t index, const Terrain& terrain,
               const SpatialIndex& neighbours);

} // namespace morpheme
