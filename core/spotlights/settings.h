#pragma once

#include "core/base/parameters.h"
#include <array>

namespace morpheme::spotlights {

inline constexpr float stageEdge = 30; ///< the space reaches this far from the middle, and as high
inline constexpr int largestFlock = 100'000;
inline constexpr int mostPopulations = 4;
inline constexpr int sizeBands = 6;

/// A lamp, and the place on the stage that it is aimed at. Z is up.
struct Light {
    float x = 0;
    float y = 0;
    float height = 20;
    float aimX = 0;
    float aimY = 0;
    float intensity = 4;
    float angle = 10; ///< degrees between its axis and its side

    friend bool operator==(const Light&, const Light&) = default;
};

/// The weights of its rules.
struct FlockSettings {
    int count = 100;
    float topSpeed = 1;
    float inertia = 0.45F;
    float cohesion = 0.03F;
    float alignment = 0.03F;
    float separation = 0.08F;
    float toLamp = 0.05F;
    float toAxis = 0.35F;
    float toCrossing = 0.05F;

    friend bool operator==(const FlockSettings&, const FlockSettings&) = default;
};

struct Settings {
    Light green{.x = -8, .aimX = 6, .angle = 11};
    Light red{.x = 8, .aimX = -6, .angle = 14};
    FlockSettings prey;
    FlockSettings predators{
        .count = 80, .inertia = 0.4F, .cohesion = 0, .alignment = 0, .toCrossing = 0.07F};
    float flight = 0.25F;
    float speedBySize = 0;

    float bonus = 10;
    float k1 = 0.5F;
    float k2 = 0.5F;
    float reach = 0.5F;
    float leastSize = 0.1F;
    float leastDistance = 1;

    int steps = 60;
    float mutation = 0.1F;
    int populations = 1;
    float interbreeding = 0.1F;

    float above = 0.75F;
    float sight = 5;
    float sightSpread = 0.5F;
    float smallest = 0.5F;
    float largest = 1;
    std::array<float, sizeBands> shape{1, 1, 1, 1, 1, 1};

    float stride = 0.2F;
    float apexPush = 0.2F;
    float gap = 2;
    int generations = 50;
    std::uint64_t seed = 1;

    friend bool operator==(const Settings&, const Settings&) = default;
};

Parameters parametersOf(Settings& settings);

/// Throws an InputError where settings that are each in range do not fit together.
void check(const Settings& settings);

} // namespace morpheme::spotlights
