#include "core/history/history_events.h"

#include "core/ecology/tick.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rules_file.h"

namespace morpheme {
namespace {

using Kind = HistoryEvent::Kind;

void note(HistoryEvents& events, HistoryEvent event) {
    constexpr std::size_t mostEvents = 500;
    events.push_back(std::move(event));
    if (events.size() > mostEvents) {
        events.erase(events.begin());
    }
}

float coffeeOn(const Scenario& scenario) {
    const auto area = sumOf<float>(
        furnitureOf(scenario), [&](const Piece& piece) { return piece.spill.x * piece.spill.y; });
    return area * scenario.terrain.spillSize * scenario.terrain.spillSize;
}

std::string mindsOf(const Scenario& scenario) {
    std::string text;
    for (int mind = 0; mind < scenario.mindCount(); ++mind) {
        text += rulesText(scenario.rulesOf(mind));
    }
    for (const Founders& group : scenario.founders) {
        text += group.mind.empty() ? "" : spelling(group.word) + group.mind;
    }
    return text;
}

HistoryEvent::Kind changeBetween(const Scenario& before, const Scenario& after) {
    if (coffeeOn(before) > 0 && coffeeOn(after) > 1.2F * coffeeOn(before)) {
        return Kind::Flood;
    }
    if (mindsOf(before) != mindsOf(after)) {
        return Kind::Rules;
    }
    if (alphabetText(before.alphabet) != alphabetText(after.alphabet)) {
        return Kind::Letters;
    }
    if (before.loci != after.loci) {
        return Kind::Loci;
    }
    return furnitureOf(before) != furnitureOf(after) ? Kind::Furniture : Kind::Settings;
}

} // namespace

void noteCommand(HistoryEvents& events, const Command& command, const Scenario& before,
                 const World& world) {
    if (const auto* const release = std::get_if<Release>(&command)) {
        note(events, {world.tick, Kind::Release, release->specimen.genome.word});
    } else if (const auto* const thaw = std::get_if<Thaw>(&command)) {
        note(events, {world.tick, Kind::Release, thaw->group().word});
    } else if (const auto* const outbreak = std::get_if<Outbreak>(&command)) {
        note(events, {world.tick, Kind::Outbreak, outbreak->text});
    } else if (std::holds_alternative<Remove>(command)) {
        note(events, {world.tick, Kind::Removal});
    } else if (std::holds_alternative<Revise>(command)) {
        note(events, {world.tick, changeBetween(before, *world.scenario)});
    }
}

HistoryEvent markOf(const ScheduledEvent& event) {
    const Tick tick = ticksInMinutes(event.minute);
    if (const auto* const change = std::get_if<SettingChange>(&event.action)) {
        return {tick, Kind::SettingEvent, {}, change->key, change->value};
    }
    if (const auto* const bottleneck = std::get_if<Bottleneck>(&event.action)) {
        return {tick, Kind::Bottleneck, {}, {}, std::to_string(bottleneck->keep)};
    }
    if (const auto* const outbreak = std::get_if<Outbreak>(&event.action)) {
        return {tick, Kind::Outbreak, outbreak->text};
    }
    const auto* const group = std::get_if<Founders>(&event.action);
    return group != nullptr ? HistoryEvent{tick, Kind::Release, group->word}
                            : HistoryEvent{tick, Kind::Furniture};
}

void noteScheduled(HistoryEvents& events, Tick since, const World& world) {
    HistoryEvents due;
    for (const ScheduledEvent& event : world.scenario->events) {
        if (const Tick tick = ticksInMinutes(event.minute); tick > since && tick <= world.tick) {
            due.push_back(markOf(event));
        }
    }
    std::ranges::stable_sort(due, {}, &HistoryEvent::tick);
    for (HistoryEvent& event : due) {
        note(events, std::move(event));
    }
}

bool wasRemoved(const Species& species, const HistoryEvents& events) {
    return std::ranges::any_of(events, [&](const HistoryEvent& event) {
        return event.kind == Kind::Removal && event.tick == species.ended;
    });
}

void noteExtinctions(HistoryEvents& events, const World& world) {
    constexpr int numerous = 10;
    for (const Species& species : world.species) {
        const bool gone = species.ended && *species.ended > world.tick - censusTicks;
        // One that has only merged into another leaves its word behind.
        if (gone && (species.peak >= numerous || species.parent == 0) &&
            !wasRemoved(species, events) &&
            std::ranges::count(world.creatures, species.name, &Creature::word) == 0) {
            note(events, {world.tick, Kind::Extinction, species.name});
        }
    }
}

} // namespace morpheme
