#include "core/ecology/tick.h"

#include "core/ecology/behaviour/actions.h"
#include "core/ecology/behaviour/contacts.h"
#include "core/ecology/behaviour/contagion.h"
#include "core/ecology/behaviour/metabolism.h"
#include "core/ecology/behaviour/shoving.h"
#include "core/ecology/behaviour/steering.h"
#include "core/ecology/behaviour/thinking.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/life_cycle/events.h"
#include "core/ecology/life_cycle/life_cycle.h"
#include "core/ecology/tick_schedule.h"
#include "core/ecology/world/record_keeping.h"

namespace morpheme {
namespace {

/// On one thread: whatever changes the desk, or another creature.
void changeDesk(World& world, TickSchedule& schedule, Execution execution) {
    SpatialIndex& neighbours = schedule.neighbours();
    schedule.survey();
    schedule.timed(TickPhase::Terrain, [&] { world.terrain.advance(pulseSeconds); });
    schedule.timed(TickPhase::Births, [&] { buryDead(world, neighbours); });
    schedule.timed(TickPhase::Survey, [&] { neighbours.arrange(world); });
    schedule.timed(TickPhase::Births, [&] {
        deliverLitters(world, neighbours, execution);
        admitImmigrants(world, execution.simd);
        neighbours.noteNewcomers(world);
    });
    schedule.timed(TickPhase::Acting, [&] { takeTurns(world, neighbours); });
    schedule.timed(TickPhase::Loose, [&] { shoveLooseThings(world, neighbours); });
    if (world.tick % ticksPerSecond == 0) {
        schedule.timed(TickPhase::Acting, [&] {
            world.territories.update(world.creatures, 1);
            passTypos(world, neighbours);
        });
    }
}

bool liesStill(const Motion& motion) {
    return motion.pace == 0 && motion.shove == Vec2() && motion.knock == Vec2();
}

/// On all threads: each creature changes only itself, up to tick `end`.
void live(const TickSchedule::Group& group, World& world, const SpatialIndex& neighbours, Tick end,
          Simd simd) {
    if (world.tick % pulseTicks == 0) {
        group.each(TickPhase::Thinking, [&](Creature& /*creature*/, std::size_t index) {
            think(index, world, neighbours);
        });
        group.each(TickPhase::Steering, [&](Creature& creature, std::size_t index) {
            metabolise(creature, neighbours[index].depth, world.settings(), simd);
            steer(creature, neighbours[index].depth, world.terrain, world.settings(), simd);
        });
        group.each(TickPhase::Contacts, [&](Creature& creature, std::size_t index) {
            // One who lies still is seldom touched, and walkers keep clear of it themselves.
            if (!liesStill(creature.motion) || (creature.id + world.tick / pulseTicks) % 3 == 0) {
                keepClear(creature, index, world.terrain, neighbours);
            }
        });
    }
    group.each(TickPhase::Bodies, [&](Creature& creature, std::size_t /*index*/) {
        moveBody(creature.motion, *creature.phenotype, static_cast<int>(end - world.tick), simd);
        if (end % pulseTicks == 0) {
            straighten(creature.motion, *creature.phenotype, simd);
            creature.motion.pose.position =
                world.terrain.obstacles().pushedOut(creature.position());
        }
    });
}

void runTicks(World& world, Tick ticks, Execution execution, PhaseSeconds* seconds) {
    TickSchedule schedule(world, execution.workers, seconds);
    for (const Tick last = world.tick + ticks; world.tick < last;) {
        const Tick end = std::min(last, (world.tick / pulseTicks + 1) * pulseTicks);
        if (world.tick % pulseTicks == 0) {
            changeDesk(world, schedule, execution);
        }
        const bool undisturbed = end < last && end % censusTicks != 0 && !hasEventsAt(world, end);
        schedule.share(undisturbed ? std::optional(end) : std::nullopt, [&](const auto& group) {
            live(group, world, schedule.neighbours(), end, execution.simd);
        });
        world.tick = end;
        schedule.timed(TickPhase::Terrain, [&] { runEvents(world, execution); });
        if (end % censusTicks == 0) {
            schedule.timed(TickPhase::Census, [&] { takeCensus(world); });
        }
    }
}

} // namespace

void advance(World& world, Tick ticks, Execution execution) {
    runTicks(world, ticks, execution, nullptr);
}

void advanceTimed(World& world, Tick ticks, Simd simd, PhaseSeconds& seconds) {
    Workers alone(1);
    runTicks(world, ticks, {alone, simd}, &seconds);
}

} // namespace morpheme
