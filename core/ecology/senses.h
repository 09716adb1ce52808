#pragma once

#include "core/ecology/crowd.h"

namespace morpheme {

/// Something seen or remembered.
struct Sighting {
    Vec2 place;
    float nearness = 0; ///< 0 none, 0.1 remembered, 0.2 at the edge of sight, 1 within reach
    int who = -1;       ///< the index of a creature

    bool isSeen() const { return nearness >= 0.2F; }
};

struct Perception {
    Inputs inputs{};
    Sighting paper, meat, coffee, prey, mate, threat, intruder;
    Sighting shadow;  ///< the middle of a sheet that is coming down on it
    Sighting blocker; ///< who is in its way
    int coveredBy = 0;
};

float sightOf(const Creature& creature, const World& world);

/// What one creature senses. It passes over food that lies deeper than it can go, and places that
/// it has lately found no way to.
Perception perceive(std::size_t index, const World& world, const Crowd& crowd);

} // namespace morpheme
