#pragma once

#include "core/grammar/pose_solver.h"

namespace morpheme::grammar {

inline constexpr float barRadius = 0.1F;

/// Finds rods of different links that touch, or that pass through each other between two poses.
class SelfCollisions {
public:
    explicit SelfCollisions(const Linkage& linkage);

    /// Takes the poses in order, and returns whether there was a clash on the way to this one.
    bool foundIn(const Pose& pose);

private:
    using Ends = std::array<Vector3f, 2>;

    struct SweptBox {
        Eigen::Array4f low; ///< the box round both positions
        Eigen::Array4f high;
        int rod = 0;
        int link = 0;
    };

    bool meet(int a, int b) const;

    const Linkage& linkage_;
    std::vector<Ends> before_;
    std::vector<Ends> now_;
    std::vector<SweptBox> sweeps_; ///< by their low edge along axis_
    int axis_ = 0;
};

} // namespace morpheme::grammar
