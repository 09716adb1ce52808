#pragma once

#include "core/base/text.h"
#include "core/letters/glyph.h"

#include <array>
#include <cstdint>
#include <vector>

namespace morpheme {

enum class Side : std::uint8_t { Right, Down, Left, Up };

inline constexpr std::array<std::string_view, 4> sideNames{"right", "down", "left", "up"};
constexpr Names namesOf(Side /*any*/) {
    return sideNames;
}

Vec2 outward(Side side);

/// A spring on the convex hull, running clockwise on screen from `a` to `b`.
struct OuterSpring {
    int a = 0;
    int b = 0;
    Side faces = Side::Right;
    Vec2 along; ///< unit vector from a to b
    float length = 0;
};

/// What body assembly needs to know of a glyph's shape. It is of the points on their grid, so a
/// nudge changes no join.
struct Outline {
    std::vector<int> points;
    std::vector<Vec2> hull; ///< corners, clockwise on screen
    std::vector<OuterSpring> outer;
    std::vector<std::array<int, 3>> triangles; ///< of springs; the letter has folded if one flips
};

Outline outlineOf(const Glyph& glyph);

/// Whether two placed letters are at least `clearance` apart.
bool areApart(const Outline& a, const Pose& poseA, const Outline& b, const Pose& poseB,
              float clearance);

} // namespace morpheme
