#pragma once

#include "core/ecology/commands.h"

namespace morpheme {

/// Something that a chart should mark.
struct HistoryEvent {
    enum class Kind : std::uint8_t {
        Release,
        Removal,
        Rules,
        Letters,
        Furniture,
        Settings,
        Flood,
        Extinction
    };

    Tick tick = 0;
    Kind kind = Kind::Release;
    Word word; ///< of who was released or died out

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("kind", s.kind);
        field("word", s.word);
    }
};

inline constexpr std::array<std::string_view, 8> eventNames{
    "release", "removal", "rules", "letters", "furniture", "settings", "flood", "extinction"};

constexpr Names namesOf(HistoryEvent::Kind /*any*/) {
    return eventNames;
}

/// By rising tick; the oldest go once there are too many.
using HistoryEvents = std::vector<HistoryEvent>;

/// `world` has just carried out the command, and its scenario was `before`.
void noteCommand(HistoryEvents& events, const Command& command, const Scenario& before,
                 const World& world);

/// Of the species that were once numerous and have gone since the census before.
void noteExtinctions(HistoryEvents& events, const World& world);

} // namespace morpheme
