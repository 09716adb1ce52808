#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

/// Has the living follow the minds of the world's scenario, which has just replaced `before`.
void changeMinds(World& world, const Scenario& before);

} // namespace morpheme
