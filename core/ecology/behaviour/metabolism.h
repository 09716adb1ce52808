#pragma once

#include "core/ecology/creature/creature.h"

// What time and harm do to one creature.
namespace morpheme {

/// Adds injury; at full injury the creature is marked dead of this cause.
void hurt(Creature& creature, float injury, Death cause);

/// Puts food in the stomach, and returns how much fitted.
float swallow(Creature& creature, float food);

/// How far out of its depth it is, 0 to 1.
float drowning(const Creature& creature, float depth);

/// One pulse of needs, growth, pregnancy, healing and age.
void metabolise(Creature& creature, float depth, const LifeSettings& settings, Simd simd);

bool isFertile(const Creature& creature, Tick tick, const LifeSettings& settings);

/// How much more of a blow lands on it. That rises over the last seventh of a stomach, or of a
/// life.
inline float frailtyOf(const Creature& creature, const Tactics& tactics) {
    const float spent =
        std::max(creature.needs[Need::Hunger], creature.age / std::max(1.0F, creature.lifespan));
    return tactics.frailty * saturate(7 * spent - 6);
}

} // namespace morpheme
