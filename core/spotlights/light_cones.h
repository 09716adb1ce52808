#pragma once

#include "core/spotlights/settings.h"
#include <Eigen/Core>
#include <optional>

namespace morpheme::spotlights {

using Eigen::Vector3f;

struct Cone {
    explicit Cone(const Light& light);

    Vector3f apex;
    Vector3f axis;
    float length; ///< to the stage
    float slope;  ///< its radius at 1 from the apex

    float along(const Vector3f& place) const { return (place - apex).dot(axis); }
    Vector3f at(float distance) const { return apex + distance * axis; }
    bool holds(const Vector3f& place) const {
        const float distance = along(place);
        return distance > 0 && (place - at(distance)).norm() <= slope * distance;
    }
    /// At an angle round the axis, and a share of the way out to the side.
    Vector3f inside(float distance, float round, float out) const;
};

struct ConeOverlap {
    Vector3f centre;
    float furthest = 0; ///< from the centre, of the points in both cones
};

/// The cones cross where their axes pass nearer than the sum of their radii. Parallel axes do
/// not, nor do those that meet under the stage or behind a lamp.
std::optional<ConeOverlap> crossingOf(const Cone& a, const Cone& b);

struct Lighting {
    explicit Lighting(const Settings& settings);

    Cone green;
    Cone red;
    std::optional<ConeOverlap> crossing;
    float divide; ///< along the green axis, between above and below
};

} // namespace morpheme::spotlights
