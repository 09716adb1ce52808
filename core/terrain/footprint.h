#pragma once

#include "core/base/grid.h"

namespace morpheme {

/// A box with rounded corners, which also makes discs and capsules: the shape of any furniture.
struct Footprint {
    Pose pose;
    Vec2 half; ///< of the box inside the rounding
    float rounding = 0;

    /// How far a point is outside (negative inside), and the way out.
    struct Gap {
        float distance;
        Vec2 outward;
    };

    Gap gapTo(Vec2 point) const {
        const Vec2 local = pose.toLocal(point);
        const Vec2 past{std::abs(local.x) - half.x, std::abs(local.y) - half.y};
        Gap gap{std::max(past.x, past.y), past.x > past.y ? Vec2{1, 0} : Vec2{0, 1}};
        if (past.x > 0 && past.y > 0) {
            gap = {length(past), unit(past)};
        }
        const Vec2 outward{std::copysign(gap.outward.x, local.x),
                           std::copysign(gap.outward.y, local.y)};
        return {gap.distance - rounding, rotate(outward, pose.rotation)};
    }

    bool contains(Vec2 point) const { return gapTo(point).distance <= 0; }

    Box box() const {
        const Vec2 turn{std::abs(pose.rotation.x), std::abs(pose.rotation.y)};
        const Vec2 reach{dot(half, turn), dot(half, {turn.y, turn.x})};
        return Box{pose.position - reach, pose.position + reach}.grown(rounding);
    }
};

} // namespace morpheme
