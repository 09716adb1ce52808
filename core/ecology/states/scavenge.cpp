#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

bool eatMeat(const Actor& actor) {
    const Neighbour& self = actor.neighbours[actor.index];
    const float mouthful = actor.creature.traits().eating[Food::Meat] * pulseSeconds;
    bool fed = false;
    actor.neighbours.forEachCarcassWithin(
        self.position, self.radius + longestReach, [&](int found) {
            Carcass& carcass = actor.world.carcasses[found];
            const auto reaches = [&](Vec2 mouth) {
                return distance(mouth, carcass.position) < longestReach;
            };
            if (!fed && carcass.meat > 0 && actor.withAnyMouth(reaches)) {
                carcass.meat -= actor.eat(Food::Meat, std::min(carcass.meat, mouthful));
                fed = true;
            }
        });
    return fed;
}

} // namespace

constinit const Behaviour behaviours::scavenge{.object = toward<Sense::Meat>, .act = eatMeat};

} // namespace morpheme
