#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

// The formula for Ne holds only for one population that breeds by itself, so each species is
// measured alone, from its beginning, and only until genes come in from outside.

/// After a census. `before` is each living creature's species before it, and 0 for a newcomer.
void updateSpeciesStarts(World& world, std::span<const SpeciesId> before);
/// For a child or a member that comes from one species into another; 0 is from off the desk.
void noteGeneFlow(World& world, SpeciesId from, SpeciesId to);

/// Nothing where the formula does not hold, or before a generation has passed.
std::optional<double> effectiveSizeOf(const World& world, SpeciesId species);

} // namespace morpheme
