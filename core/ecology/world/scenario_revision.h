#pragma once

#include "core/ecology/world/world.h"
#include "core/gait/incubator.h"

namespace morpheme {

// Changing the scenario of a desk that is running. A revision is logged and saved as the scenario's
// text, so that a new setting needs no new version of the saved world.

std::string revisionText(Scenario scenario);
ScenarioPtr readRevision(const std::string& text);

/// The living keep their places, needs and ages. Those with a letter that has changed grow a new
/// body and learn to move again. Throws an InputError, and changes nothing, if it cannot be done.
void revise(World& world, const std::string& text, Execution execution);

// For when the scenario, or what events have made of it, has changed.
void applySettingsInForce(World& world);
void refurnish(World& world);

/// Brings a creature out from under furniture, and has it forget where it was going.
void settle(Creature& creature, const Terrain& terrain);

} // namespace morpheme
