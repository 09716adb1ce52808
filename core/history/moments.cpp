#include "core/history/moments.h"

namespace morpheme {

void MomentWatch::compare(const Seen& before, const Seen& now, Tick tick) {
    // A pair that is jostled begins its dance again.
    const auto isTheirs = [&](const Moment& moment) {
        return moment.kind == Moment::Kind::Mating && moment.subject == now.id;
    };
    if (now.courting && !before.courting && std::ranges::none_of(recent_, isTheirs)) {
        recent_.push_back({Moment::Kind::Mating, tick, now.place, now.id, now.id});
    }
    if (now.typo > before.typo) {
        recent_.push_back({Moment::Kind::Infection, tick, now.place, now.id, now.id});
    }
}

/// The dead are gone by the next look, but the letters of the killed name their killer.
void MomentWatch::noteIfKilled(const Seen& gone, const World& world) {
    constexpr float reach = 15;
    if (std::ranges::any_of(world.carcasses, [&](const Carcass& carcass) {
            return carcass.killed && carcass.slide != Slide() &&
                   distance(carcass.position, gone.place) < reach &&
                   carcass.killer == gone.attacker;
        })) {
        recent_.push_back({Moment::Kind::Kill, world.tick, gone.place, gone.id, gone.attacker});
    }
}

void MomentWatch::look(const World& world) {
    const std::optional<Tick> last = std::exchange(tick_, world.tick);
    const bool follows = last && *last <= world.tick && world.tick - *last <= pulseTicks;
    const std::vector<Seen> before = std::exchange(
        seen_, mapped(world.creatures, [](const Creature& creature) {
            const std::optional<Typo>& typo = creature.sickness.typo;
            return Seen{creature.id, creature.mind.attacker, creature.position(),
                        creature.female && creature.motion.gesture.kind == Gesture::Kind::Dance,
                        typo ? typo->text.size() : 0};
        }));
    std::erase_if(recent_, [&](const Moment& moment) {
        return !follows || world.tick - moment.tick >= momentTicks;
    });
    if (!follows) {
        return;
    }
    auto old = before.begin();
    for (std::size_t i = 0; i < seen_.size(); ++i) {
        const Seen& now = seen_[i];
        for (; old != before.end() && old->id < now.id; ++old) {
            noteIfKilled(*old, world);
        }
        if (const Creature& creature = world.creatures[i];
            old != before.end() && old->id == now.id) {
            compare(*old++, now, world.tick);
        } else if (creature.parentage.mother != 0 && creature.born > *last) {
            recent_.push_back(
                {Moment::Kind::Birth, world.tick, now.place, now.id, creature.parentage.mother});
        }
    }
    for (; old != before.end(); ++old) {
        noteIfKilled(*old, world);
    }
}

std::optional<Moment> nextMoment(Run& run, Moment::Kind kind, Tick from, Tick until,
                                 Execution execution, const std::function<bool()>& goOn) {
    MomentWatch watch;
    watch.look(run.world());
    while (run.world().tick < until && !run.world().creatures.empty() && goOn()) {
        run.advance(pulseTicks, execution);
        watch.look(run.world());
        for (const Moment& moment : watch.recent()) {
            if (moment.kind == kind && moment.tick >= from) {
                return moment;
            }
        }
    }
    return std::nullopt;
}

} // namespace morpheme
