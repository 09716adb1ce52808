#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {

namespace {

constexpr float herdLead = 14; ///< units ahead of the herd's middle, when all go one way

/// Towards the middle of its kind, and along with them, so that a herd moves as one.
std::optional<Vec2> withTheHerd(Creature& creature, const Perception& seen, const World& world) {
    const Sighting& herd = seen.sightings[Sense::Company];
    const Vec2 place = onDesk(herd.place + seen.herdHeading * herdLead, creature, world);
    return herd.isSeen() && isSafe(place, creature, world) ? place : wander(creature, seen, world);
}

} // namespace

constinit const Behaviour behaviours::herd{.goal = withTheHerd};

} // namespace morpheme
