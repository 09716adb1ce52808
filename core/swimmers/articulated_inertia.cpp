#include "core/swimmers/articulated_inertia.h"

#include <Eigen/LU>

namespace morpheme::swimmers {

/// By blocks, since Eigen has a closed form only up to four rows.
SpatialInertia inverseOf(const SpatialInertia& inertia) {
    const Eigen::Matrix3d linear = inertia.bottomRightCorner<3, 3>().inverse();
    const Eigen::Matrix3d coupling = inertia.topRightCorner<3, 3>() * linear;
    const Eigen::Matrix3d angular =
        (inertia.topLeftCorner<3, 3>() - coupling * inertia.bottomLeftCorner<3, 3>()).inverse();
    const Eigen::Matrix3d across = -angular * coupling;
    SpatialInertia inverse;
    inverse << angular, across, across.transpose(), linear - coupling.transpose() * across;
    return inverse;
}

void ArticulatedInertia::addPart(int parent, int freedoms) {
    parents_[parts_] = parent;
    first_[parts_ + 1] = first_[parts_] + freedoms;
    ++parts_;
}

void ArticulatedInertia::factor() {
    for (int part = parts_ - 1; part > 0; --part) {
        SpatialInertia& inertia = inertias[part];
        for (int i = first_[part + 1] - 1; i >= first_[part]; --i) {
            const Spatial momentum = inertia * axes[i];
            yields_[i] = 1 / (momentum.dot(axes[i]) + gains[i]);
            reactions_[i] = yields_[i] * momentum;
            inertia.noalias() -= reactions_[i] * momentum.transpose();
        }
        inertias[parents_[part]] += inertia;
    }
    rootInverse_ = inverseOf(inertias[0]);
}

Motion ArticulatedInertia::motionAfter(const JointVector& impulses,
                                       std::array<Spatial, mostParts>& momenta,
                                       std::uint32_t struck) const {
    Motion motion;
    for (int part = parts_ - 1; part > 0; --part) {
        if ((struck >> part & 1U) == 0) {
            continue;
        }
        Spatial momentum = momenta[part];
        for (int i = first_[part + 1] - 1; i >= first_[part]; --i) {
            const double impulse = impulses[i] + axes[i].dot(momentum);
            motion.joints[i] = impulse * yields_[i];
            momentum -= impulse * reactions_[i];
        }
        momenta[parents_[part]] += momentum;
        struck |= 1U << parents_[part];
    }
    std::array<Spatial, mostParts> velocities;
    velocities[0] = motion.root = rootInverse_ * momenta[0];
    for (int part = 1; part < parts_; ++part) {
        Spatial velocity = velocities[parents_[part]];
        for (int i = first_[part]; i < first_[part + 1]; ++i) {
            const double speed = motion.joints[i] - reactions_[i].dot(velocity);
            motion.joints[i] = speed;
            velocity += speed * axes[i];
        }
        velocities[part] = velocity;
    }
    return motion;
}

Motion ArticulatedInertia::motionAfter(const JointVector& impulses,
                                       std::array<Spatial, mostParts> momenta) const {
    return motionAfter(impulses, momenta, ~0U);
}

Motion ArticulatedInertia::motionAfter(const JointVector& impulses) const {
    std::array<Spatial, mostParts> none;
    std::uint32_t struck = 0;
    for (int part = 0; part < parts_; ++part) {
        none[part].setZero();
        for (int i = first_[part]; i < first_[part + 1]; ++i) {
            struck |= static_cast<std::uint32_t>(impulses[i] != 0) << part;
        }
    }
    return motionAfter(impulses, none, struck);
}

} // namespace morpheme::swimmers
