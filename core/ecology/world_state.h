#pragma once

#include "core/ecology/world.h"

namespace morpheme {

/// All that has changed since the scenario was set out. A world unpacked from it goes on exactly
/// as this one would.
std::string packState(const World& world);

/// Throws an InputError for bytes that packState could not have made from this scenario.
World unpackState(ScenarioPtr scenario, std::string_view bytes);

inline std::uint64_t hashOf(const World& world) {
    return hashOf(packState(world));
}

} // namespace morpheme
