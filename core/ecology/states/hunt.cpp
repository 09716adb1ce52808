#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

float whileChasing(const Traits& traits, const LifeSettings& settings) {
    return settings.tactics.chaseTiring * traits.tiring;
}

/// It only closes in. The blows belong to the fight.
bool chase(const Actor& actor) {
    actor.followTarget();
    return false;
}

} // namespace

constinit const Behaviour behaviours::hunt{.object = toward<Sense::Prey>,
                                           .act = chase,
                                           .menace = Menace::Everyone,
                                           .runs = true,
                                           .tiring = whileChasing};

} // namespace morpheme
