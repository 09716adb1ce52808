#pragma once

#include "core/swimmers/genotype.h"

#include <Eigen/Core>

namespace morpheme::swimmers {

inline constexpr int mostMotors = mostFreedoms * (mostParts - 1);

/// An angular part over a linear one, both about the body's centre of mass.
using Spatial = Eigen::Matrix<double, 6, 1>;
using SpatialInertia = Eigen::Matrix<double, 6, 6>;

SpatialInertia inverseOf(const SpatialInertia& inertia);

/// A number for each degree of freedom, and 0 for the rest.
using JointVector = Eigen::Matrix<double, mostMotors + 1, 1>;

/// How a whole body moves.
struct Motion {
    JointVector joints = JointVector::Zero();
    Spatial root = Spatial::Zero();

    void add(double factor, const Motion& other) {
        joints += factor * other.joints;
        root += factor * other.root;
    }
};

/// Tells how a tree of jointed parts answers impulses, in a time that grows only with the number of
/// its joints: Featherstone's articulated-body algorithm, for velocities.
class ArticulatedInertia {
public:
    /// Parts come after their parents, and so do their degrees of freedom.
    void addPart(int parent, int freedoms);
    int freedoms() const { return first_[parts_]; }

    // To be set before factor(), which uses up the inertias.
    std::array<SpatialInertia, mostParts> inertias;
    std::array<Spatial, mostMotors> axes; ///< the motion of each degree of freedom at a speed of 1
    JointVector gains = JointVector::Zero(); ///< the impulse that each gives against a speed of 1

    void factor();
    /// Of parts that had these momenta, once they are joined and the joints have had these
    /// impulses.
    Motion motionAfter(const JointVector& impulses, std::array<Spatial, mostParts> momenta) const;
    /// The same from rest.
    Motion motionAfter(const JointVector& impulses) const;

private:
    /// `struck` has a bit for each part with an impulse or a momentum.
    Motion motionAfter(const JointVector& impulses, std::array<Spatial, mostParts>& momenta,
                       std::uint32_t struck) const;

    int parts_ = 0;
    std::array<int, mostParts> parents_{};
    std::array<int, mostParts + 1> first_{}; ///< each part's first degree of freedom
    std::array<double, mostMotors>
        yields_{}; ///< the speed from an impulse of 1, if its parent were held
    std::array<Spatial, mostMotors> reactions_; ///< the momentum that goes with that speed
    SpatialInertia rootInverse_;
};

} // namespace morpheme::swimmers
