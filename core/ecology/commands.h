#pragma once

#include "core/ecology/world.h"

#include <variant>

// What a user can do to a running desk. Commands are plain values, so a run can log and replay
// them.
namespace morpheme {

struct Release {
    Specimen specimen;
    int count = 1;
    std::optional<Vec2> at;

    static auto fields(auto& s) { return std::tie(s.specimen, s.count, s.at); }
};

struct SwitchLamp {
    static auto fields(auto& /*s*/) { return std::tie(); }
};

/// Saved by index: add new ones at the end.
using Command = std::variant<Release, SwitchLamp>;

/// Throws an InputError, and leaves the world as it was, if the command cannot be carried out.
void carryOut(const Command& command, World& world);

} // namespace morpheme
