#pragma once

#include "core/base/schema.h"
#include "core/ecology/world/world.h"
#include <functional>

namespace morpheme {

/// All that has changed since the scenario was set out. A world unpacked from it goes on exactly
/// as this one would.
std::string packState(const World& world);

/// Throws an InputError for bytes that packState could not have made from this scenario.
World unpackState(ScenarioPtr scenario, std::string_view bytes);

/// Of the bytes that packState makes.
const Schema& worldStateSchema();

/// Throws an InputError unless a creature that was stored could live in this world.
void checkCreature(const Creature& creature, const World& world);

std::uint64_t hashOf(const World& world);
/// A packed state in which `change` has been applied to the text of the edited scenario.
std::string withRevision(std::string_view state, const std::function<void(std::string&)>& change);

} // namespace morpheme
