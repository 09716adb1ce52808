#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

constexpr float pathReach = 0.7F; ///< of its radius; a large body cannot turn onto a point

std::optional<Vec2> nextOnPath(Creature& creature) {
    std::vector<Vec2>& path = creature.navigation.path;
    const float reach = std::max(goalClearance, pathReach * creature.body().radius);
    while (!path.empty() && distance(path.back(), creature.position()) < reach) {
        path.pop_back();
    }
    return path.empty() ? std::nullopt : std::optional(path.back());
}

/// Along the path that the user has drawn for it, if there is one.
std::optional<Vec2> onward(Creature& creature, const Perception& seen, const World& world) {
    return creature.navigation.path.empty() ? wander(creature, seen, world) : nextOnPath(creature);
}

} // namespace

constinit const Behaviour behaviours::explore{.goal = onward};

} // namespace morpheme
