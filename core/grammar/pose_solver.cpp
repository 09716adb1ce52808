#include "core/grammar/pose_solver.h"

#include "core/base/rotation.h"

#include <numeric>

namespace morpheme::grammar {
namespace {

/// The rotation near `turn` that best lays one set of points on another, by Newton's method.
/// `moments` is the sum of mass * moving * fixed'.
Matrix3f bestTurn(const Matrix3f& moments, const Matrix3f& turn) {
    Eigen::Quaternionf best(turn);
    for (int round = 0; round < 8; ++round) {
        const Matrix3f m = best.normalized().matrix() * moments;
        const Vector3f torque(m(1, 2) - m(2, 1), m(2, 0) - m(0, 2), m(0, 1) - m(1, 0));
        // The floor keeps a straight body from spinning about itself.
        const Matrix3f inertia =
            (m.trace() + 1e-3F * moments.norm() + 1e-6F) * Matrix3f::Identity() -
            (m + m.transpose()) / 2;
        Vector3f step = inertia.inverse() * torque;
        if (!(step.dot(torque) > 0)) {
            step = torque / (moments.norm() + 1e-6F);
        }
        step /= 2 * std::max(1.0F, 2 * step.norm());
        best = Eigen::Quaternionf(1, step.x(), step.y(), step.z()) * best;
        if (step.squaredNorm() < 1e-4F) {
            break;
        }
    }
    return best.normalized().matrix();
}

} // namespace

PoseSolver::PoseSolver(const Linkage& linkage, int fineness, std::vector<float> errors)
    : linkage_(linkage), errors_(std::move(errors)), shares_(linkage.corners.size()),
      angles_(linkage.hinges.size()), moves_(linkage.links), shape_(linkage.corners.size(), 3) {
    int common = 0;
    for (const Hinge& hinge : linkage.hinges) {
        steps_ = std::max(steps_, fineness * hinge.joint.speed);
        common = std::gcd(common, hinge.joint.speed);
    }
    period_ = steps_ / std::max(common, 1);
    errors_.resize(angles_.size());
    std::ranges::transform(linkage.corners, shares_.begin(), &Linkage::Corner::mass);
    shares_ /= shares_.sum();
    poses_.reserve(period_ + 1);
}

const Pose& PoseSolver::advance() {
    const float time = static_cast<float>(poses_.size() % period_) / static_cast<float>(steps_);
    const Hinge* alike = nullptr; // a grammar repeats its joints, and a sine is dear
    float angle = 0;
    for (std::size_t i = 0; i < angles_.size(); ++i) {
        const Hinge& hinge = linkage_.hinges[i];
        if (alike == nullptr || alike->joint.kind != hinge.joint.kind ||
            alike->joint.speed != hinge.joint.speed || alike->joint.phase != hinge.joint.phase) {
            alike = &hinge;
            angle = hinge.angleAt(time);
        }
        angles_[i] = angle + errors_[i];
    }
    for (const KinematicLoop& loop : linkage_.loops) {
        loop.close(angles_);
    }
    for (const auto& [index, sign] : linkage_.tree) {
        const Hinge& hinge = linkage_.hinges[index];
        const RigidTransform& parent = moves_[sign > 0 ? hinge.from : hinge.to];
        RigidTransform& child = moves_[sign > 0 ? hinge.to : hinge.from];
        child.turn.noalias() =
            parent.turn * rotationMatrix(sign * angles_[index], vectorOf(hinge.joint.axis));
        child.shift = parent(hinge.place) - child.turn * hinge.place;
    }
    for (int i = 0; i < shape_.rows(); ++i) {
        shape_.row(i) = moves_[linkage_.corners[i].link](linkage_.corners[i].place);
    }
    for (int axis = 0; axis < 3; ++axis) {
        centre_[axis] = shape_.col(axis).dot(shares_);
        shape_.col(axis).array() -= centre_[axis];
    }
    if (!poses_.empty()) {
        Matrix3f moments;
        for (int i = 0; i < 9; ++i) {
            moments(i / 3, i % 3) =
                shape_.col(i / 3).cwiseProduct(shares_).dot(poses_.back().col(i % 3));
        }
        drift_ = bestTurn(moments, drift_);
    }
    Pose& pose = poses_.emplace_back(shape_.rows(), 3);
    for (int axis = 0; axis < 3; ++axis) {
        pose.col(axis) = drift_(axis, 0) * shape_.col(0) + drift_(axis, 1) * shape_.col(1) +
                         drift_(axis, 2) * shape_.col(2);
    }
    return pose;
}

RigidTransform PoseSolver::moveOf(int link) const {
    return {drift_ * moves_[link].turn, drift_ * (moves_[link].shift - centre_)};
}

} // namespace morpheme::grammar
