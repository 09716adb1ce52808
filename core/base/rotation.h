#pragma once

#include "core/base/portable_math.h"

#include <Eigen/Geometry>

// Eigen's AngleAxis, with the portable sine. An axis has length 1.
namespace morpheme {

template <typename Number>
Eigen::Matrix3<Number> rotationMatrix(Number angle, const Eigen::Vector3<Number>& axis) {
    const Number cosine = portable::cos(angle);
    const Eigen::Vector3<Number> across = portable::sin(angle) * axis;
    const Eigen::Vector3<Number> along = (1 - cosine) * axis;
    Eigen::Matrix3<Number> turn;
    for (int i = 0; i < 3; ++i) {
        turn(i, i) = along[i] * axis[i] + cosine;
        const int next = (i + 1) % 3;
        const Number shared = along[std::min(i, next)] * axis[std::max(i, next)];
        turn(i, next) = shared - across[(i + 2) % 3];
        turn(next, i) = shared + across[(i + 2) % 3];
    }
    return turn;
}

} // namespace morpheme
