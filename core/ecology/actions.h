#pragma once

#include "core/ecology/spatial_index.h"

namespace morpheme {

/// False where `act` would surely do nothing.
bool mayAct(const Creature& creature, const Terrain& terrain);

/// One pulse of what a creature does to the desk and to others: eating, drinking, striking,
/// mating and kicking up sugar.
void act(std::size_t index, World& world, const SpatialIndex& neighbours);

} // namespace morpheme
