#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

constexpr float paperReach = 3;       ///< units from the middle of a letter
constexpr float leastAppetite = 0.5F; ///< of a bite: with less room, most of one would be wasted

/// A sheet must be torn bite by bite, so a herbivore gets more of it. A scrap is swallowed whole,
/// and goes to whoever comes first.
bool eatPaper(const Actor& actor) {
    constexpr int largestScrap = 4; // bites
    Creature& creature = actor.creature;
    World& world = actor.world;
    float& chewing = creature.navigation.chewing;
    int bitesInSheet = 0;
    const float jostled = 1 + world.settings().tactics.herdJostling * creature.mind.company;
    const auto bite = [&](Vec2 mouth) {
        bitesInSheet = world.terrain.paper().bite(mouth, paperReach);
        return bitesInSheet > 0;
    };
    if (creature.mind.coveredBy != 0) {
        return false;
    }
    if (chewing >= pulseSeconds && creature.navigation.engaged) {
        return true;
    }
    while (chewing < pulseSeconds) {
        if (creature.needs[Need::Hunger] * creature.traits().stomach < leastAppetite) {
            return true;
        }
        if (!actor.withAnyMouth(bite)) {
            return false;
        }
        actor.eat(1);
        chewing +=
            bitesInSheet > largestScrap ? jostled / creature.traits().eating[Food::Paper] : 0;
    }
    return actor.withAnyMouth(
        [&](Vec2 mouth) { return world.terrain.paper().hasFoodNear(mouth, paperReach); });
}

} // namespace

constinit const Behaviour behaviours::graze{.object = toward<Sense::Paper>, .act = eatPaper};

} // namespace morpheme
