#pragma once

#include "core/ecology/senses.h"

namespace morpheme {

/// One creature senses, remembers, chooses a state and sets a goal. Writes to that creature alone.
void think(std::size_t index, World& world, const SpatialIndex& neighbours);

} // namespace morpheme
