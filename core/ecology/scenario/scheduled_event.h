#pragma once

#include "core/ecology/creature/life_settings.h"
#include "core/ecology/scenario/founders.h"
#include "core/terrain/furniture.h"

#include <variant>

namespace morpheme {

inline constexpr std::size_t mostScheduledEvents = 1000;
inline constexpr Range eventMinuteRange{0, 1e6};

inline constexpr float shortestRepeat = 0.1F; ///< minutes

/// To the nearest pulse.
inline Tick ticksInMinutes(float minutes) {
    return std::llround(double{minutes} * ticksPerMinute / pulseTicks) * pulseTicks;
}

struct SettingChange {
    std::string key;
    std::string value;
    float over = 0; ///< minutes, in which it moves there evenly from wherever it is

    friend bool operator==(const SettingChange&, const SettingChange&) = default;
};

/// All but so many, drawn at random, are culled.
struct Bottleneck {
    int keep = 10;

    friend bool operator==(const Bottleneck&, const Bottleneck&) = default;
};

struct PieceRemoval {
    PieceKind thing = PieceKind::Ruler;
    std::optional<Vec2> at; ///< the one nearest to here; all of the kind if empty

    friend bool operator==(const PieceRemoval&, const PieceRemoval&) = default;
};

inline constexpr Range outbreakRange{1, mostCreatures};

/// A typo that is let loose.
struct Outbreak {
    static constexpr std::string_view tag = "outbreak";

    Word text; ///< empty for a piece of each host's own word
    int count = 10;

    friend bool operator==(const Outbreak&, const Outbreak&) = default;
    static void fields(auto& s, auto& field) {
        field("text", s.text);
        field("count", s.count);
    }
};

/// A change that a scenario makes to its own desk. Founders are released, and a Piece is placed.
struct ScheduledEvent {
    using Action = std::variant<SettingChange, Bottleneck, Founders, Piece, PieceRemoval, Outbreak>;

    float minute = 0;
    Action action;
    float every = 0; ///< minutes after which it happens again; 0 for never
    int per = 0;     ///< a release sends its count for each so many who are alive; 0 for once

    bool happensAt(Tick tick) const {
        const Tick since = tick - ticksInMinutes(minute);
        return since == 0 || (since > 0 && every > 0 && since % ticksInMinutes(every) == 0);
    }

    bool infectsFounders() const {
        return minute == 0 && every == 0 && std::holds_alternative<Outbreak>(action);
    }

    friend bool operator==(const ScheduledEvent&, const ScheduledEvent&) = default;
};

/// The keys of the actions in a file, in the variant's order.
inline constexpr std::array<std::string_view, 6> eventActionNames{"set",   "keep",   "release",
                                                                  "place", "remove", "infect"};

} // namespace morpheme
