#pragma once

#include "core/base/portable_math.h"

#include <cmath>
#include <numbers>

namespace morpheme::swimmers {

/// A capsule's drag: each figure times the square of a speed is a force or a torque against it.
class Drag {
public:
    Drag(double density, double radius, double length) {
        const double disc = std::numbers::pi * radius * radius;
        const double cap =
            4 * radius / (3 * std::numbers::pi); // from a half disc's edge to its centroid
        end_ = density * disc;
        side_ = density * 2 * radius * length;
        // The caps' arms are cubed: two for the square of their speed, and one for the lever.
        across_ = density * (radius * portable::pow(length, 4) / 16 +
                             disc * portable::pow(cap + length / 2, 3));
        along_ = density * ((length + 2 * radius) * portable::pow(radius, 4) / 2 +
                            disc * portable::pow(cap, 3));
    }

    /// `sine` is that of the angle between the axis and the velocity.
    double moving(double sine) const { return side_ * sine + end_; }
    double turning(int axis) const { return axis == 2 ? along_ : across_; }

private:
    double end_;
    double side_;
    double across_;
    double along_;
};

} // namespace morpheme::swimmers
