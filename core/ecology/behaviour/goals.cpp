#include "core/ecology/behaviour/goals.h"
#include "core/ecology/behaviour/steering.h"

namespace morpheme {
namespace {

constexpr float goalDepthMargin = 0.8F; ///< of its safe depth, since it overshoots its goals

// Wandering: it draws a few places, each further from straight ahead, and takes the best.
constexpr int wanderAttempts = 6;
constexpr float firstWanderSpread = 0.6F; ///< radians
constexpr float wanderSpreadStep = 0.4F;  ///< so that the last attempts lead out of a corner
constexpr float shortestWander = 30;      ///< units; these two lie round the range of its sight
constexpr float longestWander = 80;
constexpr float wanderSeconds = 40; ///< before it gives up on getting there
// Beside its claim to the ground and its ease there, which each count up to 1.
constexpr float aheadAppeal = 0.15F;
constexpr float distanceAppeal = 0.3F; ///< against places that the desk's edge has cut short

/// How fast it would go there: a swimmer feels at home in coffee, and a walker on wood.
float easeAt(Vec2 place, const Creature& creature, const World& world) {
    return creature.traits()
        .pace[world.terrain.depthAt(place) > wadingDepth ? Medium::Coffee : Medium::Land];
}

} // namespace

bool isSafe(Vec2 place, const Creature& creature, const World& world) {
    return world.terrain.obstacles().clearance(place, goalClearance) >= goalClearance &&
           !world.terrain.routes().areParted(creature.position(), place) &&
           world.terrain.depthAt(place) <=
               goalDepthMargin * creature.traits().travelCosts.safeDepth;
}

Vec2 onDesk(Vec2 place, const Creature& creature, const World& world) {
    return world.terrain.obstacles()
        .desk()
        .grown(-std::min(creature.body().radius, mostElbowRoom))
        .nearest(place);
}

std::optional<Vec2> wander(Creature& creature, const Perception& /*seen*/, const World& world) {
    RememberedPlace& goal = creature.mind.wander;
    if (goal.holds() &&
        distance(goal.place, creature.position()) > creature.body().radius + goalClearance) {
        return goal.place;
    }
    goal.left = 0;
    float best = 0;
    for (int attempt = 0; attempt < wanderAttempts; ++attempt) {
        const Vec2 turn =
            direction(creature.random.bell() *
                      (firstWanderSpread + wanderSpreadStep * static_cast<float>(attempt)));
        const float range = creature.random.uniform(shortestWander, longestWander);
        const Vec2 place = onDesk(
            creature.position() + rotate(creature.motion.heading(), turn) * range, creature, world);
        const float appeal = world.territories.claim(creature.species, place) +
                             aheadAppeal * turn.x +
                             distanceAppeal * distance(place, creature.position()) / range +
                             easeAt(place, creature, world);
        if (appeal > best && isSafe(place, creature, world)) {
            best = appeal;
            goal = {place, wanderSeconds};
        }
    }
    return goal.holds() ? std::optional(goal.place) : std::nullopt;
}

} // namespace morpheme
