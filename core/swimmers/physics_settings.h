#pragma once

#include "core/base/parameters.h"

#include <array>
#include <cstdint>

namespace morpheme::swimmers {

/// The water, the muscles and the senses.
struct PhysicsSettings {
    float timeStep = 0.05F;
    float density = 1000;
    float strength = 30'000;
    float swing = 60;
    float lookAhead = 4;

    float jointStop = 70;

    friend bool operator==(const PhysicsSettings&, const PhysicsSettings&) = default;
};

inline Parameters parametersOf(PhysicsSettings& laws) {
    return {
        number("laws.time_step", laws.timeStep, {0.002, 0.1}, "s", "Length of one step"),
        number("laws.density", laws.density, {0, 20'000}, "kg/m³", "Of the water; a body has 1000"),
        number("laws.strength", laws.strength, {0, 1e6}, "N/m",
               "A joint's greatest torque, over the square of its thinner radius"),
        number("laws.swing", laws.swing, {1, 80}, "degrees",
               "The angle that a curve asks for at its peak"),
        number("laws.look_ahead", laws.lookAhead, {0, 30}, "s",
               "The target lies as far ahead as it swims in this time"),
        number("laws.joint_stop", laws.jointStop, {1, 85}, "degrees",
               "How far a joint of solid parts can turn each way")};
}

} // namespace morpheme::swimmers
