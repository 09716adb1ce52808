#include "core/ecology/tick.h"

#include "core/ecology/actions.h"
#include "core/ecology/arrivals.h"
#include "core/ecology/contacts.h"
#include "core/ecology/life_cycle.h"
#include "core/ecology/metabolism.h"
#include "core/ecology/steering.h"
#include "core/ecology/thinking.h"

namespace morpheme {
namespace {

void live(World& world, Workers& workers) {
    const SpatialIndex neighbours(world, workers);
    const std::size_t count = world.creatures.size();
    const Tick number = world.tick / pulseTicks;
    workers.forEach(count, thinkingGrain, [&](std::size_t index) {
        if ((world.creatures[index].id + number) % pulsesPerThought == 0) {
            think(index, world, neighbours);
        }
    });
    for (std::size_t index = 0; index < count; ++index) {
        act(index, world, neighbours);
    }
    workers.forEach(count, tinyTaskGrain, [&](std::size_t index) {
        metabolise(world.creatures[index], neighbours[index].depth, world.settings());
        steer(world.creatures[index], neighbours[index].depth, world.terrain, world.settings());
    });
    resolveContacts(world, neighbours, workers);
}

void pulse(World& world, Execution execution) {
    world.terrain.advance(pulseSeconds);
    live(world, execution.workers);
    buryDead(world);
    deliverLitters(world, execution);
    admitImmigrants(world, execution.simd);
    if (world.tick % ticksPerSecond == 0) {
        world.territories.update(world.creatures, 1);
    }
}

} // namespace

void advance(World& world, Tick ticks, Execution execution) {
    while (ticks > 0) {
        if (world.tick % pulseTicks == 0) {
            pulse(world, execution);
        }
        // Between pulses bodies do not meet, so each can take all its ticks while it is in cache.
        const Tick stretch = std::min(ticks, pulseTicks - world.tick % pulseTicks);
        world.tick += stretch;
        ticks -= stretch;
        execution.workers.forEach(world.creatures.size(), steppingGrain, [&](std::size_t index) {
            Creature& creature = world.creatures[index];
            for (Tick i = 0; i < stretch; ++i) {
                moveOneTick(creature.motion, *creature.phenotype, execution.simd);
            }
            if (world.tick % pulseTicks == 0) {
                straighten(creature.motion, *creature.phenotype->model);
                creature.motion.pose.position =
                    world.terrain.obstacles().pushedOut(creature.position());
            }
        });
        if (world.tick % censusTicks == 0) {
            takeCensus(world.species, world.creatures, world.settings().kinship, world.tick);
        }
    }
}

} // namespace morpheme
