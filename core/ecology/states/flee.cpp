#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

constexpr float fleeDistance = 20; ///< units; it chooses again at every thought
/// Leaning on its heading keeps it from dithering between two equal ways out.
constexpr float fleeHeadingWeight = 0.6F;
constexpr std::array fleeTurns{0.0F,  0.7F, -0.7F, 1.4F,
                               -1.4F, 2.1F, -2.1F}; ///< radians, best first
constexpr float shoreSearch = 4; ///< times its sight: one who drowns must find a shore

std::optional<Vec2> refuge(const Creature& creature, const Perception& seen, const World& world) {
    const Vec2 here = creature.position();
    if (seen.inputs[Sense::Drowning] > 0) {
        const auto shore = world.terrain.nearestShore(here, shoreSearch * sightOf(creature, world));
        return shore ? shore : creature.mind.coffee;
    }
    const Sighting& danger =
        seen.sightings[Sense::Shadow].nearness > 0 && seen.inputs[Sense::Attacked] == 0
            ? seen.sightings[Sense::Shadow]
            : seen.enemy();
    const Vec2 heading = creature.motion.heading();

    const Vec2 away = danger.nearness > 0
                          ? unit(unit(here - danger.place) + heading * fleeHeadingWeight)
                          : heading;
    const float side = cross(away, heading) >= 0 ? 1 : -1;
    for (const float turn : fleeTurns) {
        const Vec2 place = here + rotate(away, direction(turn * side)) * fleeDistance;
        if (onDesk(place, creature, world) == place && isSafe(place, creature, world) &&
            world.terrain.routes().isClear(here, place, creature.traits().travelCosts)) {
            return place;
        }
    }
    return std::nullopt;
}

std::optional<Vec2> escape(Creature& creature, const Perception& seen, const World& world) {
    const std::optional<Vec2> place = refuge(creature, seen, world);
    return place ? place : wander(creature, seen, world);
}

} // namespace

constinit const Behaviour behaviours::flee{
    .goal = escape, .interruptsPath = true, .runs = true, .tiring = whileRunning};

} // namespace morpheme
