#pragma once

#include "core/ecology/behaviour/senses.h"

namespace morpheme {

// Places to go to, for states that have no object in sight.

inline constexpr float goalClearance = 4; ///< units round a goal: about one letter

/// Clear of furniture, and well within its depth.
bool isSafe(Vec2 place, const Creature& creature, const World& world);

/// The nearest place to `place` at which the whole body is on the desk.
Vec2 onDesk(Vec2 place, const Creature& creature, const World& world);

/// Somewhere new, mostly ahead, and for choice on its own ground and in its own element.
std::optional<Vec2> wander(Creature& creature, const Perception& seen, const World& world);

inline std::optional<Vec2> stayPut(Creature& /*creature*/, const Perception& /*seen*/,
                                   const World& /*world*/) {
    return std::nullopt;
}

} // namespace morpheme
