#pragma once

#include "core/ecology/commands.h"

namespace morpheme {

/// Something that a chart should mark.
struct Event {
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

    static auto fields(auto& s) { return std::tie(s.tick, s.kind, s.word); }
};

inline constexpr std::array<std::string_view, 8> eventNames{
    "release", "removal", "rules", "letters", "furniture", "settings", "flood", "extinction"};

constexpr Names namesOf(Event::Kind /*any*/) {
    return eventNames;
}

/// By rising tick; the oldest go once there are too many.
using Events = std::vector<Event>;

/// `world` has just carried out the command, and its scenario was `before`.
void noteCommand(Events& events, const Command& command, const Scenario& before,
                 const World& world);

/// Of the species that were once numerous and have gone since the census before.
void noteExtinctions(Events& events, const World& world);

} // namespace morpheme
