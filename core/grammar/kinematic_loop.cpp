#include "core/grammar/kinematic_loop.h"

#include "core/base/rotation.h"

#include <Eigen/Cholesky>
#include <algorithm>

namespace morpheme::grammar {

KinematicLoop::KinematicLoop(const std::vector<Hinge>& hinges, std::vector<Walk> walks)
    : walks_(std::move(walks)) {
    std::vector<int> own(hinges.size(), -1);
    for (Walk& walk : walks_) {
        for (HingeCrossing& crossing : walk) {
            if (own[crossing.hinge] < 0) {
                own[crossing.hinge] = static_cast<int>(members_.size());
                members_.push_back(crossing.hinge);
                hinges_.push_back(hinges[crossing.hinge]);
            }
            crossing.hinge = own[crossing.hinge];
        }
    }
    if (const auto count = std::ssize(members_); count <= mostHinges) {
        // e (J'J + e I)^-1 tends to the projector onto the null space of J.
        const Square damping = 1e-8 * Square::Identity(count, count);
        freedom_ = (gapAt(Angles::Zero(count)).curvature + damping).ldlt().solve(damping);
    }
}

KinematicLoop::Gap KinematicLoop::gapAt(const Angles& angles) const {
    const auto count = angles.size();
    Gap gap{Square::Zero(count, count), Angles::Zero(count)};
    for (const Walk& walk : walks_) {
        Eigen::Matrix<double, 6, Eigen::Dynamic, 0, 6, mostHinges> twists;
        twists.setZero(6, count);
        Eigen::Matrix3d turn = Eigen::Matrix3d::Identity();
        Eigen::Vector3d shift = Eigen::Vector3d::Zero();
        for (const auto& [index, sign] : walk) {
            const Eigen::Vector3d place = (hinges_[index].place - hinges_[0].place).cast<double>();
            const Eigen::Vector3d axis =
                sign * vectorOf(hinges_[index].joint.axis).cast<double>().normalized();
            const Eigen::Vector3d moved = turn * place + shift;
            twists.col(index) << turn * axis, moved.cross(turn * axis);
            turn *= rotationMatrix<double>(angles[index], axis);
            shift = moved - turn * place;
        }
        const Eigen::Quaterniond left(turn);
        Eigen::Matrix<double, 6, 1> opening;
        opening << std::copysign(2.0, left.w()) * left.vec(), shift;
        gap.curvature += twists.transpose().lazyProduct(twists);
        gap.slope += twists.transpose().lazyProduct(opening);
        gap.size += opening.squaredNorm();
    }
    return gap;
}

bool KinematicLoop::solve(Angles& angles) const {
    angles = freedom_.lazyProduct(angles).eval();
    double scale = 1; // the whole loop stops where one of its hinges does
    for (int i = 0; i < angles.size(); ++i) {
        const auto [low, high] = hinges_[i].swing();
        if (std::abs(angles[i]) > 1e-4) {
            scale = std::min(scale, std::clamp(angles[i], low, high) / angles[i]);
        }
    }
    angles *= scale;
    for (int round = 0; round < 6; ++round) {
        Gap gap = gapAt(angles);
        if (gap.size < 1e-8) {
            return true;
        }
        gap.curvature.diagonal().array() += 1e-6;
        angles -= gap.curvature.ldlt().solve(gap.slope);
    }
    return false;
}

bool KinematicLoop::swingsSmoothly() const {
    const int steps = 24 * std::ranges::max(hinges_, {}, [](const Hinge& h) {
                               return h.joint.speed;
                           }).joint.speed;
    Angles before;
    double furthest = 0;
    for (int step = 0; step <= steps; ++step) {
        Angles angles(hinges_.size());
        for (int i = 0; i < angles.size(); ++i) {
            angles[i] = hinges_[i].angleAt(static_cast<float>(step) / static_cast<float>(steps));
        }
        // No oscillator moves more than 0.42 radians in such a step.
        if (!solve(angles) || (step > 0 && (angles - before).cwiseAbs().maxCoeff() > 0.45)) {
            return false;
        }
        furthest = std::max(furthest, angles.cwiseAbs().maxCoeff());
        before = angles;
    }
    return furthest > 0.05;
}

std::vector<int> KinematicLoop::lockedHinges() const {
    std::vector<int> locked;
    for (int i = 0; i < std::ssize(members_); ++i) {
        if (freedom_.size() == 0 || freedom_(i, i) < 1e-3) {
            locked.push_back(members_[i]);
        }
    }
    return !locked.empty() || swingsSmoothly() ? locked : members_;
}

bool KinematicLoop::close(std::vector<float>& angles) const {
    Angles own(members_.size());
    for (int i = 0; i < own.size(); ++i) {
        own[i] = angles[members_[i]];
    }
    const bool closed = solve(own);
    for (int i = 0; i < own.size(); ++i) {
        angles[members_[i]] = static_cast<float>(own[i]);
    }
    return closed;
}

} // namespace morpheme::grammar
