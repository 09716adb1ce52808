#include "core/swimmers/path_tracker.h"

#include <algorithm>

namespace morpheme::swimmers {
namespace {

using Eigen::Vector3d;

constexpr double window = 3;   ///< how far ahead the nearest point is looked for
constexpr double corridor = 3; ///< from further off, no progress counts
constexpr double leastLead = 1;

} // namespace

PathTracker::PathTracker(const Path& path, double start) {
    for (const Point3& point : path.points) {
        points_.emplace_back(point[0], point[1], point[2]);
    }
    for (std::size_t i = 1; i < points_.size(); ++i) {
        headings_.push_back((points_[i] - points_[i - 1]).normalized());
        marks_.push_back(marks_.back() + (points_[i] - points_[i - 1]).norm());
    }
    progress_ = along_ = start * length();
    segment_ = segmentAt(along_);
}

std::size_t PathTracker::segmentAt(double along) const {
    return std::upper_bound(marks_.begin() + 1, marks_.end() - 1, along) - marks_.begin() - 1;
}

/// Past the end it goes straight on.
Vector3d PathTracker::pointAt(double along) const {
    const std::size_t segment = segmentAt(along);
    return points_[segment] + (along - marks_[segment]) * headings_[segment];
}

void PathTracker::moveTo(const Vector3d& place) {
    const double from = std::max(0.0, progress_ - 0.5);
    const double to = std::min(length(), progress_ + std::min(window, length() / 4));
    error_ = INFINITY;
    for (std::size_t i = segmentAt(from); i < headings_.size() && marks_[i] <= to; ++i) {
        const double along = std::clamp(marks_[i] + (place - points_[i]).dot(headings_[i]),
                                        std::max(from, marks_[i]), std::min(to, marks_[i + 1]));
        // Of two that are as near, the later one leads on round a corner.
        if (const double error = (points_[i] + (along - marks_[i]) * headings_[i] - place).norm();
            error < error_ + 1e-9) {
            error_ = error;
            along_ = along;
            segment_ = i;
        }
    }
    progress_ = error_ < corridor ? std::max(progress_, along_) : progress_;
}

Vector3d PathTracker::target(const Vector3d& tip) const {
    const Vector3d here = nearest();
    const double lead = std::max(leastLead, (tip - here).dot(heading()));
    const double furthest = along_ + 1.5 * lead;
    for (std::size_t i = segment_; i < headings_.size() && marks_[i] < furthest; ++i) {
        const double slope = headings_[i].dot(heading());
        const double along =
            marks_[i] + (lead - (points_[i] - here).dot(heading())) / std::max(slope, 1e-9);
        if (slope > 0 && along < furthest &&
            (along <= marks_[i + 1] || i + 1 == headings_.size())) {
            return pointAt(along);
        }
    }
    return pointAt(furthest);
}

} // namespace morpheme::swimmers
