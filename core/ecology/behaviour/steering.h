#pragma once

#include "core/ecology/creature/creature.h"
#include "core/terrain/terrain.h"

namespace morpheme {

inline constexpr float wadingDepth = 0.25F; ///< feet hold in coffee up to this

/// Keeps the route to the goal up to date, and gives the goal up if there is no way to it.
void planRoute(Creature& creature, const Terrain& terrain);

/// Sets the turn, pace and gait for the next pulse.
void steer(Creature& creature, float depth, const Terrain& terrain, const LifeSettings& settings,
           Simd simd);

} // namespace morpheme
