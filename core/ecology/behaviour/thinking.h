#pragma once

#include "core/ecology/behaviour/senses.h"

namespace morpheme {

/// One creature senses, remembers, chooses a state and sets a goal. Writes to that creature alone.
/// Call it at every pulse; it does nothing until a thought is due.
void think(std::size_t index, World& world, const SpatialIndex& neighbours);

} // namespace morpheme
