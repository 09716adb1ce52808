#include "core/ecology/life_cycle/remains.h"
#include <utility>

namespace morpheme {

namespace {

// In a pulse, as a body falls apart.
constexpr float scatterSpeed = 0.7F;  ///< units, away from its middle
constexpr float tumbleSpeed = 0.25F;  ///< the same, in any direction
constexpr float tumbleSpin = 0.4F;    ///< radians
constexpr float killedScatter = 1.4F; ///< times as far

} // namespace

void leaveRemains(World& world, const Creature& dead) {
    const Body& body = dead.body();
    const Motion& motion = dead.motion;
    const bool killed = dead.death == Death::Killed;
    const float meatPerInk =
        world.settings().carcassYield * dead.flesh /
        (dead.phenotype->build[Measure::Ink] * static_cast<float>(body.word.size()));
    Random random(world.scenario->seed, "remains", dead.id);
    for (int letter = 0; letter < std::ssize(body.word); ++letter) {
        const int first = body.letterStarts[letter];
        const Vec2 middle = motion.pose.toWorld(centroidOf(
            std::span(motion.particles).subspan(first, body.letterStarts[letter + 1] - first)));
        const float meat = meatPerInk * body.shapes[letter][Measure::Ink];
        const Vec2 velocity = (middle - dead.position()) * (scatterSpeed / body.radius) +
                              unit(middle - dead.position()) * tumbleSpeed +
                              random.heading() * (2 * tumbleSpeed);
        Carcass carcass{
            middle,
            {},
            meat,
            meat,
            {velocity * (killed ? killedScatter : 1), random.uniform(-tumbleSpin, tumbleSpin)},
            killed};
        carcass.species = dead.species;
        if (killed) {
            carcass.killerSpecies = dead.mind.struckBy;
            carcass.killer = dead.mind.attacker;
            carcass.claim = world.settings().tactics.killClaim;
        }
        for (const Spring& stroke : body.strokes) {
            if (stroke.letter == letter) {
                carcass.strokes.push_back(motion.pose.toWorld(motion.particles[stroke.a].position));
                carcass.strokes.push_back(motion.pose.toWorld(motion.particles[stroke.b].position));
            }
        }
        world.carcasses.push_back(std::move(carcass));
    }
}

void ageRemains(World& world) {
    for (Carcass& carcass : world.carcasses) {
        carcass.meat -= carcass.fresh * pulseSeconds / world.settings().carcassSeconds;
        carcass.claim = std::max(0.0F, carcass.claim - pulseSeconds);
        if (carcass.slide != Slide()) {
            // It stops at the rim of a hole, where it can still be eaten.
            const Vec2 end =
                world.terrain.obstacles().pushedOut(carcass.position + carcass.slide.velocity);
            const Vec2 velocity = std::exchange(carcass.slide.velocity, end - carcass.position);
            carcass.slideOn(1);
            carcass.slide.velocity = velocity;
        }
    }
    std::erase_if(world.carcasses, [](const Carcass& carcass) { return carcass.meat <= 0; });
}

} // namespace morpheme
