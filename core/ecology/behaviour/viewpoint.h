#pragma once

#include "core/ecology/behaviour/senses.h"

namespace morpheme {

inline constexpr float evenOdds = 0.5F;

/// Where one creature stands in this pulse, and what it can see and get to from there.
struct Viewpoint {
    Viewpoint(std::size_t index, const World& desk, const SpatialIndex& everyone)
        : world(desk), neighbours(everyone), creature(desk.creatures[index]), self(everyone[index]),
          tactics(desk.settings().tactics), sight(sightOf(creature, desk)), perSight(1 / sight) {}

    float nearness(float distance, float reach) const {
        return 1 - (1 - nearnessAtEdgeOfSight) * saturate((distance - reach) * perSight);
    }

    bool canSee(Vec2 place) const {
        return !world.terrain.obstacles().blocksView(self.position, place);
    }

    bool isShunned(Vec2 place) const {
        constexpr float shunRadius = 18; // units round a place that it found no way to
        const RememberedPlace& shunned = creature.mind.shunned;
        return (shunned.holds() &&
                lengthSquared(shunned.place - place) < shunRadius * shunRadius) ||
               world.terrain.routes().areParted(self.position, place);
    }

    float ventureDepth() const {
        constexpr float caution = 0.1F; // short of its safe depth, since it overshoots its goals
        return creature.traits().travelCosts.safeDepth - caution;
    }

    float oddsAgainst(const Neighbour& other) const {
        return self.might / (self.might + other.might);
    }

    const World& world;
    const SpatialIndex& neighbours;
    const Creature& creature;
    const Neighbour& self;
    const Tactics& tactics;
    float sight;
    float perSight;
};

} // namespace morpheme
