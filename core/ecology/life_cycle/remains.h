#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// A dead body falls apart. Each letter takes its share of the meat, by its ink.
void leaveRemains(World& world, const Creature& dead);

/// The letters make their slides and decay, and those with no meat left go.
void ageRemains(World& world);

} // namespace morpheme
