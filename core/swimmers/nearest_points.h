#pragma once

#include <algorithm>

#include <Eigen/Core>

namespace morpheme::swimmers {

/// The straight core of a capsule.
struct Core {
    Eigen::Vector3d middle;
    Eigen::Vector3d axis; ///< of length 1
    double reach = 0;     ///< to either end

    Eigen::Vector3d at(double along) const { return middle + along * axis; }
};

struct NearestPoints {
    double first = 0; ///< how far along its core each lies
    double second = 0;
    Eigen::Vector3d apart; ///< from the second to the first
};

inline NearestPoints nearestPoints(const Core& a, const Core& b) {
    const Eigen::Vector3d offset = a.middle - b.middle;
    const double cosine = a.axis.dot(b.axis);
    const double onA = a.axis.dot(offset);
    const double onB = b.axis.dot(offset);
    const auto within = [](double along, double reach) {
        return std::min(reach, std::max(-reach, along));
    };
    const double guess =
        within((cosine * onB - onA) / std::max(1e-9, 1 - cosine * cosine), a.reach);
    const double second = within(cosine * guess + onB, b.reach);
    const double first = within(cosine * second - onA, a.reach);
    return {first, second, offset + first * a.axis - second * b.axis};
}

} // namespace morpheme::swimmers
