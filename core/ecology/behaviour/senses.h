#pragma once

#include "core/ecology/behaviour/spatial_index.h"

namespace morpheme {

// Nearness is 1 within reach, and 0 for nothing. The rules' terms are drawn round these.
inline constexpr float nearnessAtEdgeOfSight = 0.2F;
inline constexpr float nearnessOfMemory = 0.1F;

/// Something seen or remembered.
struct Sighting {
    Vec2 place;
    float nearness = 0;
    int who = -1; ///< the index of a creature

    bool isSeen() const { return nearness >= nearnessAtEdgeOfSight; }
};

struct Perception {
    Inputs inputs{};
    /// For the senses of a thing, and the middle of the sheet that casts a shadow.
    EnumArray<Sense, Sighting> sightings{};
    Sighting blocker; ///< who is in its way
    Vec2 crowding;    ///< away from those who are too close
    int coveredBy = 0;
    Vec2 herdHeading; ///< the mean of those of its kind that it sees, whose middle is the sighting
                      ///< of company
    float company = 0;
    float rivals = 0;
    CreatureId guardian = 0;
    float backing = 0; ///< the might of that guardian

    /// The one that it sees, or else the one that it is warned of.
    const Sighting& enemy() const {
        return sightings[sightings[Sense::Threat].nearness > 0 ? Sense::Threat : Sense::Alarm];
    }
};

float sightOf(const Creature& creature, const World& world);

/// What one creature senses. It passes over food that lies deeper than it can go, and places that
/// it has lately found no way to.
Perception perceive(std::size_t index, const World& world, const SpatialIndex& neighbours);
/// The same, but it looks for cover only if its rules have a use for it.
Perception perceiveWhatMatters(std::size_t index, const World& world,
                               const SpatialIndex& neighbours);

} // namespace morpheme
