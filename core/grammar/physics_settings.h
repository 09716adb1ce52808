#pragma once

#include "core/base/parameters.h"

namespace morpheme::grammar {

inline constexpr int largestBody = 5000; ///< in bars

/// How commands become a body, and how it is tried.
struct PhysicsSettings {
    float angle = 90;
    int topSpeed = 3;
    int fineness = 24;
    float noise = 2;
    float dragPenalty = 2;

    friend bool operator==(const PhysicsSettings&, const PhysicsSettings&) = default;
};

inline Parameters parametersOf(PhysicsSettings& laws) {
    return {number("laws.angle", laws.angle, {1, 180}, "degrees",
                   "How far the turtle turns for a count of 1"),
            number("laws.top_speed", laws.topSpeed, {1, 10}, "",
                   "A joint with a greater speed swings at this one"),
            number("laws.fineness", laws.fineness, {8, 200}, "steps",
                   "Steps in one swing of the fastest joint"),
            number("laws.noise", laws.noise, {0, 20}, "degrees",
                   "Greatest error of a joint in the second and third trials"),
            number("laws.drag_penalty", laws.dragPenalty, {0, 10}, "",
                   "Fitness lost for each bar length that the feet slide")};
}

} // namespace morpheme::grammar
