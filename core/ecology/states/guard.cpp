#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {

namespace {

constexpr float closeToTheChild = 14; ///< units; an enemy within this of it is struck

/// An enemy that is upon its child, or else the child.
const Sighting* wardOrEnemy(const Perception& seen) {
    const Sighting& child = seen.sightings[Sense::Young];
    const Sighting& enemy = seen.sightings[Sense::Threat];
    return child.who >= 0 && enemy.who >= 0 && distance(child.place, enemy.place) < closeToTheChild
               ? &enemy
               : &child;
}

bool standOver(const Actor& actor) {
    const int other = actor.followTarget();
    if (other < 0) {
        return false;
    }
    const Neighbour& target = actor.neighbours[other];
    if (target.mother != actor.creature.id && target.father != actor.creature.id) {
        return actor.strikeTarget(1);
    }
    return actor.touchTarget().has_value();
}

} // namespace

constinit const Behaviour behaviours::guard{
    .object = wardOrEnemy, .goal = stayPut, .act = standOver};

} // namespace morpheme
