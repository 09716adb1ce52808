#pragma once

#include "core/swimmers/path.h"
#include <Eigen/Core>

namespace morpheme::swimmers {

/// A swimmer's way along a path, in body lengths. Progress counts only in order and from close by,
/// so neither a closed path nor one that crosses itself offers a short cut.
class PathTracker {
public:
    /// `start` is a share of the path.
    explicit PathTracker(const Path& path, double start = 0);

    void moveTo(const Eigen::Vector3d& place);

    double length() const { return marks_.back(); }
    /// The furthest that it has come.
    double progress() const { return progress_; }
    double error() const { return error_; }
    Eigen::Vector3d nearest() const { return pointAt(along_); }
    const Eigen::Vector3d& heading() const { return headings_[segment_]; }

    /// Where the path crosses the plane that is normal to the nearest segment and passes through
    /// `tip`. It is always a little ahead, and where the path bends away it is not too far.
    Eigen::Vector3d target(const Eigen::Vector3d& tip) const;

private:
    std::size_t segmentAt(double along) const;
    Eigen::Vector3d pointAt(double along) const;

    std::vector<Eigen::Vector3d> points_;
    std::vector<Eigen::Vector3d> headings_;
    std::vector<double> marks_{0}; ///< how far along each point is
    double along_ = 0;
    std::size_t segment_ = 0;
    double progress_ = 0;
    double error_ = 0;
};

} // namespace morpheme::swimmers
