#pragma once

#include "core/ecology/world/world.h"
#include "core/gait/incubator.h"

#include <variant>

// What a user can do to a running desk. Commands are plain values, so a run can log and replay
// them.
namespace morpheme {

struct Release {
    static constexpr std::string_view tag = "release";

    Specimen specimen;
    int count = 1;
    std::optional<Vec2> at;

    static void fields(auto& s, auto& field) {
        field("specimen", s.specimen);
        field("count", s.count);
        field("at", s.at);
    }
};

/// Adds some of a frozen sample. Loci that the scenario lacks are left behind.
struct Thaw {
    static constexpr std::string_view tag = "thaw";

    std::string sample;             ///< from sampleText
    std::vector<std::string> minds; ///< the scenario's name for each of the sample's
    int count = 1;

    /// Throws an InputError.
    Founders group() const;

    static void fields(auto& s, auto& field) {
        field("sample", s.sample);
        field("minds", s.minds);
        field("count", s.count);
    }
};

struct SwitchLamp {
    static constexpr std::string_view tag = "switch_lamp";

    static void fields(auto& /*s*/, auto& /*field*/) {}
};

/// Puts another scenario in the place of the running one.
struct Revise {
    static constexpr std::string_view tag = "revise";

    std::string text; ///< from revisionText

    static void fields(auto& s, auto& field) { field("text", s.text); }
};

struct Carry {
    static constexpr std::string_view tag = "carry";

    CreatureId id = 0;
    Vec2 to;

    static void fields(auto& s, auto& field) {
        field("id", s.id);
        field("to", s.to);
    }
};

/// Adds an adult of the same body, gaits, genotype and mind beside it.
struct Clone {
    static constexpr std::string_view tag = "clone";

    CreatureId id = 0;

    static void fields(auto& s, auto& field) { field("id", s.id); }
};

struct Feed {
    static constexpr std::string_view tag = "feed";

    CreatureId id = 0;
    float hunger = 0; ///< afterwards
    float thirst = 0;

    static void fields(auto& s, auto& field) {
        field("id", s.id);
        field("hunger", s.hunger);
        field("thirst", s.thirst);
    }
};

inline constexpr std::size_t longestPath = 2000; ///< points

/// Has it walk a path. An empty one sets it free.
struct FollowPath {
    static constexpr std::string_view tag = "lead";

    CreatureId id = 0;
    std::vector<Vec2> path;

    static void fields(auto& s, auto& field) {
        field("id", s.id);
        field("path", s.path);
    }
};

/// Takes creatures off the desk. They leave no carcass, and are not counted as deaths.
struct Remove {
    static constexpr std::string_view tag = "remove";

    std::vector<CreatureId> ids;

    static void fields(auto& s, auto& field) { field("ids", s.ids); }
};

/// Puts back those that were removed, as they were.
struct RestoreCreatures {
    static constexpr std::string_view tag = "restore";

    struct Kept {
        Creature creature;
        Specimen body;
        std::optional<Specimen> sire;

        static void fields(auto& s, auto& field) {
            field("creature", s.creature);
            field("body", s.body);
            field("sire", s.sire);
        }
    };
    std::vector<Kept> creatures;

    static void fields(auto& s, auto& field) { field("creatures", s.creatures); }
};

/// Takes up a sheet, if one of this serial lies on the desk, and lays `sheet` down, if there is
/// one.
struct SwapSheet {
    static constexpr std::string_view tag = "swap_sheet";

    int serial = 0;
    std::optional<PaperSheet> sheet;

    static void fields(auto& s, auto& field) {
        field("serial", s.serial);
        field("sheet", s.sheet);
    }
};

/// Cures all who carry a typo that comes from one outbreak, and then infects the hosts listed.
struct SwapHosts {
    static constexpr std::string_view tag = "swap_hosts";

    struct Host {
        CreatureId id = 0;
        Sickness sickness;

        static void fields(auto& s, auto& field) {
            field("id", s.id);
            field("sickness", s.sickness);
        }
    };
    std::int64_t outbreak = 0;
    std::vector<Host> hosts;

    static void fields(auto& s, auto& field) {
        field("outbreak", s.outbreak);
        field("hosts", s.hosts);
    }
};

/// Saved by their tags.
using Command = std::variant<Release, SwitchLamp, Revise, Carry, Clone, Feed, FollowPath, Remove,
                             RestoreCreatures, SwapSheet, Thaw, Outbreak, SwapHosts>;

/// Returns the command that would take it back. Throws an InputError, and leaves the world as it
/// was, if it cannot be carried out.
Command carryOut(const Command& command, World& world, Execution execution);
/// The same on one thread.
Command carryOut(const Command& command, World& world);

} // namespace morpheme
