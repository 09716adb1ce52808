#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

/// Jerks a letter up to the mouth, to one side and then to the other.
void worry(Carcass& carcass, Vec2 mouth, Tick pulse) {
    constexpr Tick pulsesPerJerk = 5;
    constexpr float heldAt = 3.4F; // units between the two middles
    constexpr float shake = 0.5F;  // radians
    constexpr float haul = 0.25F;  // of the way there, in the first pulse
    if (pulse % pulsesPerJerk == 0) {
        const float side = pulse / pulsesPerJerk % 2 == 0 ? shake : -shake;
        const Vec2 held = mouth + rotate(unit(carcass.position - mouth), direction(side)) * heldAt;
        carcass.slide.velocity += (held - carcass.position) * haul;
        carcass.slide.spin += side * haul;
    }
}

bool eatMeat(const Actor& actor) {
    const Neighbour& self = actor.neighbours[actor.index];
    const float mouthful = actor.creature.traits().eating[Food::Meat] * pulseSeconds;
    bool fed = false;
    actor.neighbours.forEachCarcassWithin(
        self.position, self.radius + longestReach, [&](int found) {
            Carcass& carcass = actor.world.carcasses[found];
            const auto bite = [&](Vec2 mouth) {
                if (distance(mouth, carcass.position) >= longestReach) {
                    return false;
                }
                carcass.meat -= actor.eat(std::min(carcass.meat, mouthful), &carcass);
                worry(carcass, mouth, actor.world.tick / pulseTicks + self.id);
                return true;
            };
            fed = fed || (carcass.meat > 0 && carcass.isOpenTo(actor.creature) &&
                          actor.withAnyMouth(bite));
        });
    return fed;
}

} // namespace

constinit const Behaviour behaviours::scavenge{.object = toward<Sense::Meat>, .act = eatMeat};

} // namespace morpheme
