#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

bool drinkCoffee(const Actor& actor) {
    constexpr float drinkArea = 4; // square units of a spill, for each unit of stomach filled
    Creature& creature = actor.creature;
    World& world = actor.world;
    float& thirst = creature.needs[Need::Thirst];
    const float sip = std::min(thirst, pulseSeconds / world.settings().drinkSeconds);
    const float amount = sip * creature.traits().stomach * drinkArea;
    const bool drank =
        actor.withAnyMouth([&](Vec2 mouth) { return world.terrain.drink(mouth, amount); });
    thirst -= drank ? sip : 0;
    return drank;
}

} // namespace

constinit const Behaviour behaviours::drink{.object = toward<Sense::Coffee>, .act = drinkCoffee};

} // namespace morpheme
