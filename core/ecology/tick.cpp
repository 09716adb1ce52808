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
    const Crowd crowd(world, workers);
    const std::size_t count = world.creatures.size();
    const Tick number = world.tick / pulseTicks;
    workers.forEach(count, creatureGrain, [&](std::size_t index) {
        if ((world.creatures[index].id + number) % 2 == 0) {
            think(index, world, crowd);
        }
    });
    for (std::size_t index = 0; index < count; ++index) {
        act(index, world, crowd);
    }
    workers.forEach(count, 8 * creatureGrain, [&](std::size_t index) {
        metabolise(world.creatures[index], crowd[index].depth, world.settings());
        steer(world.creatures[index], crowd[index].depth, world.terrain, world.settings());
    });
    resolveContacts(world, crowd, workers);
}

void pulse(World& world, Engine engine) {
    world.terrain.advance(pulseSeconds);
    live(world, engine.workers);
    buryDead(world);
    deliverLitters(world, engine);
    admitImmigrants(world, engine.simd);
    if (world.tick % ticksPerSecond == 0) {
        world.territories.update(world.creatures, 1);
    }
}

} // namespace

void advance(World& world, Tick ticks, Engine engine) {
    while (ticks > 0) {
        if (world.tick % pulseTicks == 0) {
            pulse(world, engine);
        }
        // Between pulses bodies do not meet, so each can take all its ticks while it is in cache.
        const Tick stretch = std::min(ticks, pulseTicks - world.tick % pulseTicks);
        world.tick += stretch;
        ticks -= stretch;
        engine.workers.forEach(world.creatures.size(), creatureGrain / 3, [&](std::size_t index) {
            Creature& creature = world.creatures[index];
            for (Tick i = 0; i < stretch; ++i) {
                moveOneTick(creature.motion, *creature.physique, engine.simd);
            }
            if (world.tick % pulseTicks == 0) {
                straighten(creature.motion, *creature.physique->rig);
                creature.motion.pose.position =
                    world.terrain.fixtures().pushedOut(creature.position());
            }
        });
        if (world.tick % censusTicks == 0) {
            takeCensus(world.species, world.creatures, world.settings().kinship, world.tick);
        }
    }
}

} // namespace morpheme
