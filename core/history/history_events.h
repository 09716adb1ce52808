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
        Extinction,
        SettingEvent,
        Bottleneck,
        Loci,
        Outbreak
    };

    Tick tick = 0;
    Kind kind = Kind::Release;
    Word word;         ///< of who was released or died out, or a typo
    std::string key;   ///< of the setting that an event changed
    std::string value; ///< that it gave it, or how many a bottleneck kept

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("kind", s.kind);
        field("word", s.word);
        field("key", s.key);
        field("value", s.value);
    }
};

inline constexpr std::array<std::string_view, 12> eventNames{
    "release", "removal",    "rules",         "letters",    "furniture", "settings",
    "flood",   "extinction", "setting_event", "bottleneck", "loci",      "outbreak"};

constexpr Names namesOf(HistoryEvent::Kind /*any*/) {
    return eventNames;
}

/// By rising tick; the oldest go once there are too many.
using HistoryEvents = std::vector<HistoryEvent>;

/// `world` has just carried out the command, and its scenario was `before`.
void noteCommand(HistoryEvents& events, const Command& command, const Scenario& before,
                 const World& world);

HistoryEvent markOf(const ScheduledEvent& event);

/// Of the scenario's events after tick `since`, up to the world's.
void noteScheduled(HistoryEvents& events, Tick since, const World& world);

/// Whether the user took the last of a species off the desk, as by undoing its release.
bool wasRemoved(const Species& species, const HistoryEvents& events);

/// Of the species that were once numerous and have gone since the census before.
void noteExtinctions(HistoryEvents& events, const World& world);

} // namespace morpheme
