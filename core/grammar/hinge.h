#pragma once

#include "core/base/geometry.h"
#include "core/base/portable_math.h"
#include "core/grammar/turtle.h"

#include <Eigen/Geometry>

namespace morpheme::grammar {

using Eigen::Matrix3f;
using Eigen::Vector3f;

inline Vector3f vectorOf(const Point3& point) {
    return {point[0], point[1], point[2]};
}

/// A joint that moves, between two rigid links.
struct Hinge {
    Joint joint;
    Vector3f place;
    int from = 0; ///< the link of the joint's own bar
    int to = 0;
    bool looped = false;

    /// In radians.
    Range swing() const {
        switch (joint.kind) {
        case Op::Revolute2:
            return {-tau / 8, tau / 8};
        case Op::Twist180:
            return {-tau / 4, tau / 4};
        default:
            return {0, tau / 4};
        }
    }

    /// `time` is in cycles. With no phase, every joint starts at 0.
    float angleAt(float time) const {
        const float turn = tau * (static_cast<float>(joint.speed) * time + joint.phase);
        const auto [low, high] = swing();
        return static_cast<float>(high) *
               (low < 0 ? portable::sin(turn) : (1 - portable::cos(turn)) / 2);
    }
};

/// A hinge as it is met on a walk from link to link.
struct HingeCrossing {
    int hinge = 0;
    float sign = 1; ///< -1 on the way from `to` to `from`
};

} // namespace morpheme::grammar
