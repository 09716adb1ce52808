#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {

namespace {

/// It stands and calls. With no enemy to point to, its kind take the danger to be where it is.
std::optional<Vec2> standAndCall(Creature& creature, const Perception& seen,
                                 const World& /*world*/) {
    creature.mind.danger = seen.enemy().nearness > 0 ? seen.enemy().place : creature.position();
    return std::nullopt;
}

} // namespace

constinit const Behaviour behaviours::warn{.goal = standAndCall};

} // namespace morpheme
