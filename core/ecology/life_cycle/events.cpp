#include "core/ecology/life_cycle/events.h"

#include "core/ecology/behaviour/contagion.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/world/record_keeping.h"
#include "core/ecology/world/scenario_revision.h"

namespace morpheme {
namespace {

/// A setting in force, and whether it takes whole numbers only.
std::pair<float, bool> numberInForce(const World& world, const std::string& key) {
    TerrainSettings terrain = world.terrain.settings();
    LifeSettings life = world.settings();
    terrain.sheets = sheetsKeptUp(terrain);
    const Parameters table = parametersOf(terrain, life);
    const Parameter& setting = table[lookUp(key, keysOf(table), "key")];
    return {static_cast<float>(parseNumber(setting.get())), setting.whole};
}

void stepSettings(World& world) {
    bool stepped = false;
    for (EventEffects::Setting& setting : world.effects.settings) {
        if (setting.stepsAt(world.tick)) {
            const float share = static_cast<float>(world.tick - setting.start) /
                                static_cast<float>(setting.end - setting.start);
            const auto [low, high] = std::minmax(setting.from, setting.to);
            const float value = share == 1
                                    ? setting.to
                                    : std::clamp(mix(setting.from, setting.to, share), low, high);
            setting.value = numberInForce(world, setting.key).second
                                ? std::to_string(std::lround(value))
                                : numberText(value);
            stepped = true;
        }
    }
    if (stepped) {
        applySettingsInForce(world);
    }
}

class EventRunner {
public:
    EventRunner(World& world, Execution execution) : world_(world), execution_(execution) {}

    void operator()(const SettingChange& change) {
        EventEffects::Setting setting{
            change.key, change.value, 0, 0, world_.tick, world_.tick + ticksInMinutes(change.over)};
        if (setting.end > setting.start) {
            const auto [now, whole] = numberInForce(world_, change.key);
            setting.from = now;
            setting.to = static_cast<float>(parseNumber(change.value));
            setting.value = whole ? std::to_string(std::lround(now)) : numberText(now);
        }
        std::erase_if(world_.effects.settings,
                      [&](const EventEffects::Setting& old) { return old.key == change.key; });
        world_.effects.settings.push_back(std::move(setting));
        applySettingsInForce(world_);
    }

    void operator()(const Bottleneck& bottleneck) {
        // Selection sampling: each stays with the chance of places left over creatures left.
        std::size_t left = world_.creatures.size();
        int places = bottleneck.keep;
        std::vector<Creature> survivors;
        for (Creature& creature : world_.creatures) {
            if (world_.arrivals.below(left--) < places) {
                survivors.push_back(std::move(creature));
                --places;
            } else {
                noteDeath(world_, creature, Death::Culled, world_.tick);
            }
        }
        world_.creatures = std::move(survivors);
        takeCensus(world_);
    }

    void operator()(const Founders& group) { releaseGroup(world_, group, execution_); }

    void operator()(const Outbreak& outbreak) {
        world_.tally.hostless += letLoose(world_, outbreak) ? 0 : 1;
    }

    void operator()(const Piece& piece) {
        if (piece.thing == PieceKind::Paper) {
            world_.terrain.paper().lay(piece, world_.terrain.obstacles());
        } else if (std::ranges::count(world_.effects.placed, piece) ==
                   0) { // or a repeat would pile them up
            world_.effects.placed.push_back(piece);
            refurnish(world_);
        }
    }

    void operator()(const PieceRemoval& removal) {
        if (removal.thing == PieceKind::Paper) {
            for (const PaperSheet& sheet :
                 chosen(world_.terrain.paper().sheets(), &PaperSheet::isDown, removal.at)) {
                world_.terrain.paper().pickUp(sheet.serial);
            }
            return;
        }
        std::vector<Piece>& placed = world_.effects.placed;
        const auto isOfKind = [&](const Piece& piece) { return piece.thing == removal.thing; };
        for (const Piece& piece : chosen(world_.terrain.pieces(), isOfKind, removal.at)) {
            if (const auto found = std::ranges::find(placed, piece); found != placed.end()) {
                placed.erase(found);
            } else {
                world_.effects.removed.push_back(piece);
            }
        }
        refurnish(world_);
    }

private:
    /// All that are wanted, or just the nearest of them to a place.
    template <typename Thing, typename Wanted>
    static std::vector<Thing> chosen(const std::vector<Thing>& things, Wanted wanted,
                                     std::optional<Vec2> at) {
        std::vector<Thing> found;
        std::ranges::copy_if(things, std::back_inserter(found), wanted);
        if (at && !found.empty()) {
            return {std::ranges::min(found, {}, [&](const Thing& thing) {
                return thing.footprint().gapTo(*at).distance;
            })};
        }
        return found;
    }

    World& world_;
    Execution execution_;
};

ScheduledEvent::Action actionOf(const ScheduledEvent& event, const World& world) {
    ScheduledEvent::Action action = event.action;
    if (auto* const group = std::get_if<Founders>(&action); group != nullptr && event.per > 0) {
        group->count = static_cast<int>(std::min<std::int64_t>(
            mostCreatures, group->count * (std::ssize(world.creatures) / event.per)));
    }
    return action;
}

} // namespace

bool hasEventsAt(const World& world, Tick tick) {
    return std::ranges::any_of(
               world.scenario->events,
               [&](const ScheduledEvent& event) { return event.happensAt(tick); }) ||
           std::ranges::any_of(world.effects.settings, [&](const EventEffects::Setting& setting) {
               return setting.stepsAt(tick);
           });
}

void runEvents(World& world, Execution execution) {
    stepSettings(world);
    for (const ScheduledEvent& event : world.scenario->events) {
        if (event.happensAt(world.tick)) {
            std::visit(EventRunner(world, execution), actionOf(event, world));
        }
    }
}

} // namespace morpheme
