#include "core/letters/outline.h"

#include <algorithm>
#include <bitset>
#include <limits>

namespace morpheme {
namespace {

/// Whether no point lies outside the line from a to b. Grid coordinates make this exact.
bool bounds(const std::vector<int>& points, int a, int b) {
    return std::ranges::all_of(points, [&](int point) {
        return cross(gridPosition(b) - gridPosition(a), gridPosition(point) - gridPosition(a)) >= 0;
    });
}

Side nearestSide(Vec2 normal) {
    if (std::abs(normal.x) >= std::abs(normal.y)) {
        return normal.x > 0 ? Side::Right : Side::Left;
    }
    return normal.y > 0 ? Side::Down : Side::Up;
}

/// Gift wrapping, from the top left point.
std::vector<Vec2> hullOf(const std::vector<int>& points) {
    std::vector<Vec2> hull;
    int corner = points.front();
    do {
        const Vec2 here = gridPosition(corner);
        hull.push_back(here);
        const int from = corner;
        for (const int point : points) {
            if (bounds(points, from, point) &&
                distance(here, gridPosition(point)) > distance(here, gridPosition(corner))) {
                corner = point;
            }
        }
    } while (corner != points.front());
    return hull;
}

std::vector<std::array<int, 3>> trianglesOf(const std::vector<GlyphSpring>& springs) {
    std::array<std::bitset<gridPoints>, gridPoints> linked;
    for (const GlyphSpring& spring : springs) {
        linked[spring.a].set(spring.b);
        linked[spring.b].set(spring.a);
    }
    std::vector<std::array<int, 3>> triangles;
    for (const GlyphSpring& spring : springs) {
        const Vec2 a = gridPosition(spring.a);
        for (int c = std::max(spring.a, spring.b) + 1; c < gridPoints; ++c) {
            if (linked[spring.a][c] && linked[spring.b][c] &&
                cross(gridPosition(spring.b) - a, gridPosition(c) - a) != 0) {
                triangles.push_back({spring.a, spring.b, c});
            }
        }
    }
    return triangles;
}

/// Whether an axis of `a` separates the two. Edge directions count as well as normals, for the
/// sake of letters that are one straight line.
bool separates(const Outline& a, const Outline& b, const Pose& bInA, float clearance) {
    for (std::size_t i = 0; i < a.hull.size(); ++i) {
        const Vec2 along = unit(a.hull[(i + 1) % a.hull.size()] - a.hull[i]);
        for (const Vec2 axis : {-rightOf(along), along}) {
            float reach = std::numeric_limits<float>::lowest();
            for (const Vec2 corner : a.hull) {
                reach = std::max(reach, dot(corner, axis));
            }
            if (std::ranges::all_of(b.hull, [&](Vec2 corner) {
                    return dot(bInA.toWorld(corner), axis) >= reach + clearance;
                })) {
                return true;
            }
        }
    }
    return false;
}

Pose relative(const Pose& pose, const Pose& to) {
    return {to.toLocal(pose.position), unrotate(pose.rotation, to.rotation)};
}

} // namespace

Vec2 outward(Side side) {
    constexpr std::array<Vec2, 4> normals{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    return normals[static_cast<std::size_t>(side)];
}

Outline outlineOf(const Glyph& glyph) {
    const std::vector<GlyphSpring> springs = glyph.springs();
    Outline outline;
    outline.points = glyph.points();
    outline.hull = hullOf(outline.points);
    outline.triangles = trianglesOf(springs);
    for (const GlyphSpring& spring : springs) {
        for (const auto& [a, b] : {std::pair(spring.a, spring.b), std::pair(spring.b, spring.a)}) {
            if (bounds(outline.points, a, b)) {
                const Vec2 along = unit(gridPosition(b) - gridPosition(a));
                outline.outer.push_back(
                    {a, b, nearestSide(-rightOf(along)), along, spring.length()});
            }
        }
    }
    return outline;
}

bool areApart(const Outline& a, const Pose& poseA, const Outline& b, const Pose& poseB,
              float clearance) {
    const float gridDiagonal = distance(gridPosition(0), gridPosition(gridPoints - 1));
    return distance(poseA.position, poseB.position) > gridDiagonal + clearance ||
           separates(a, b, relative(poseB, poseA), clearance) ||
           separates(b, a, relative(poseA, poseB), clearance);
}

} // namespace morpheme
