#include "core/spotlights/light_cones.h"

#include "core/base/geometry.h"
#include "core/base/portable_math.h"
#include <Eigen/Geometry>

namespace morpheme::spotlights {
namespace {

/// What two cones share is convex, so its furthest point lies on the side of one of them.
float furthestOnSide(const Cone& cone, const Cone& other, const Vector3f& centre) {
    constexpr int rays = 48;
    constexpr int samples = 600;
    float furthest = 0;
    for (int ray = 0; ray < rays; ++ray) {
        const Vector3f step =
            (cone.inside(1, tau * static_cast<float>(ray) / rays, 1) - cone.apex).normalized() *
            (3 * stageEdge / samples);
        Vector3f place = cone.apex;
        for (int i = 0; i < samples && place.z() >= 0; ++i, place += step) {
            furthest = other.holds(place) ? std::max(furthest, (place - centre).norm()) : furthest;
        }
    }
    return furthest;
}

} // namespace

Cone::Cone(const Light& light)
    : apex(light.x, light.y, light.height), axis(Vector3f(light.aimX, light.aimY, 0) - apex),
      length(axis.norm()), slope(static_cast<float>(portable::tan(radians(light.angle)))) {
    axis /= length;
}

Vector3f Cone::inside(float distance, float round, float out) const {
    const Vector3f across = axis.unitOrthogonal();
    return at(distance) +
           out * slope * distance *
               (portable::cos(round) * across + portable::sin(round) * axis.cross(across));
}

std::optional<ConeOverlap> crossingOf(const Cone& a, const Cone& b) {
    const Vector3f normal = a.axis.cross(b.axis);
    if (normal.squaredNorm() < 1e-10F) {
        return std::nullopt;
    }
    const Vector3f between = b.apex - a.apex;
    const float alongA = between.cross(b.axis).dot(normal) / normal.squaredNorm();
    const float alongB = between.cross(a.axis).dot(normal) / normal.squaredNorm();
    const Vector3f centre = (a.at(alongA) + b.at(alongB)) / 2;
    if (alongA <= 0 || alongB <= 0 || centre.z() < -1e-4F ||
        (a.at(alongA) - b.at(alongB)).norm() >= a.slope * alongA + b.slope * alongB) {
        return std::nullopt;
    }
    return ConeOverlap{centre,
                       std::max(furthestOnSide(a, b, centre), furthestOnSide(b, a, centre))};
}

Lighting::Lighting(const Settings& settings)
    : green(settings.green), red(settings.red), crossing(crossingOf(green, red)),
      divide(crossing ? green.along(crossing->centre) : green.length / 2) {}

} // namespace morpheme::spotlights
