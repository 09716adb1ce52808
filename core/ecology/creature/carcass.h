#pragma once

#include "core/ecology/creature/creature.h"
#include "core/terrain/loose_things.h"

namespace morpheme {

/// One letter of a dead body. In an older save it is a whole body.
struct Carcass {
    Vec2 position;
    std::vector<Vec2> strokes; ///< the two ends of each
    float meat = 0;
    float fresh = 0; ///< the meat that it began with
    Slide slide;
    bool killed = false;
    CreatureId killer = 0;
    float claim = 0;             ///< seconds for which it is still left to its killer
    SpeciesId species = 0;       ///< 0 in older saves
    SpeciesId killerSpecies = 0; ///< 0 unless it was killed

    /// If all could share a kill, it would pay better to wait for another's than to make one.
    bool isOpenTo(const Creature& eater) const {
        return claim == 0 || killer == eater.id ||
               (!eater.isAdult() &&
                (killer == eater.parentage.mother || killer == eater.parentage.father));
    }

    /// Makes a share of its slide.
    void slideOn(float share) {
        const Pose moved{position + slide.velocity * share, direction(slide.spin * share)};
        for (Vec2& end : strokes) {
            end = moved.toWorld(end - position);
        }
        position = moved.position;
    }

    static void fields(auto& s, auto& field) {
        field("position", s.position);
        field("strokes", s.strokes);
        field("meat", s.meat);
        field("fresh", s.fresh);
        field("slide", s.slide);
        field("killed", s.killed);
        field("killer", s.killer);
        field("claim", s.claim);
        field("species", s.species);
        field("killer_species", s.killerSpecies);
    }
};

} // namespace morpheme
