#pragma once

#include "core/ecology/world.h"
#include "core/gait/incubator.h"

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

/// Puts another scenario in the place of the running one.
struct Revise {
    std::string text; ///< from revisionText

    static auto fields(auto& s) { return std::tie(s.text); }
};

struct Carry {
    CreatureId id = 0;
    Vec2 to;

    static auto fields(auto& s) { return std::tie(s.id, s.to); }
};

/// Adds an adult of the same body, gaits and mind beside it.
struct Clone {
    CreatureId id = 0;

    static auto fields(auto& s) { return std::tie(s.id); }
};

struct Feed {
    CreatureId id = 0;
    float hunger = 0; ///< afterwards
    float thirst = 0;

    static auto fields(auto& s) { return std::tie(s.id, s.hunger, s.thirst); }
};

inline constexpr std::size_t longestPath = 2000; ///< points

/// Has it walk a path. An empty one sets it free.
struct Lead {
    CreatureId id = 0;
    std::vector<Vec2> path;

    static auto fields(auto& s) { return std::tie(s.id, s.path); }
};

/// Takes creatures off the desk. They leave no carcass, and are not counted as deaths.
struct Remove {
    std::vector<CreatureId> ids;

    static auto fields(auto& s) { return std::tie(s.ids); }
};

/// Puts back those that were removed, as they were.
struct Restore {
    struct Kept {
        Creature creature;
        Specimen body;
        std::optional<Specimen> sire;

        static auto fields(auto& s) { return std::tie(s.creature, s.body, s.sire); }
    };
    std::vector<Kept> creatures;

    static auto fields(auto& s) { return std::tie(s.creatures); }
};

/// Takes up a sheet, if one of this serial lies on the desk, and lays `sheet` down, if there is
/// one.
struct SwapSheet {
    int serial = 0;
    std::optional<Sheet> sheet;

    static auto fields(auto& s) { return std::tie(s.serial, s.sheet); }
};

/// Saved by index: add new ones at the end.
using Command =
    std::variant<Release, SwitchLamp, Revise, Carry, Clone, Feed, Lead, Remove, Restore, SwapSheet>;

/// Returns the command that would take it back. Throws an InputError, and leaves the world as it
/// was, if it cannot be carried out.
Command carryOut(const Command& command, World& world, Engine engine);
/// The same on one thread.
Command carryOut(const Command& command, World& world);

} // namespace morpheme
