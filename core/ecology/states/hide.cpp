#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {

namespace {

constexpr float hiddenInTheOpen = 0.4F;

/// Beside the nearest piece of stationery. With none in sight, it freezes where it is.
std::optional<Vec2> toCover(Creature& creature, const Perception& seen, const World& /*world*/) {
    const Sighting& cover = seen.sightings[Sense::Cover];
    if (cover.nearness > 0 && cover.nearness < 1) {
        return cover.place;
    }
    creature.mind.hidden = cover.nearness == 1 ? 1 : hiddenInTheOpen;
    return std::nullopt;
}

/// It stays awake, so it recovers more slowly than in a rest.
float whileLyingLow(const Traits& /*traits*/, const LifeSettings& settings) {
    return -0.25F / settings.restSeconds;
}

} // namespace

constinit const Behaviour behaviours::hide{.goal = toCover, .tiring = whileLyingLow};

} // namespace morpheme
