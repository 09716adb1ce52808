#pragma once

#include "core/grammar/linkage.h"

namespace morpheme::grammar {

/// The corners about the centre of mass, a row each.
using Pose = Eigen::Matrix<float, Eigen::Dynamic, 3>;

struct RigidTransform {
    Matrix3f turn = Matrix3f::Identity();
    Vector3f shift = Vector3f::Zero();

    Vector3f operator()(const Vector3f& point) const { return turn * point + shift; }
};

/// Works out the shapes that a body goes through until they repeat. Each is turned to lie as near
/// the one before as it can, so that no link is favoured.
class PoseSolver {
public:
    /// `errors` has an angle for each hinge, which is added to its oscillator's; or it is empty.
    PoseSolver(const Linkage& linkage, int fineness, std::vector<float> errors = {});

    int stepsInCycle() const { return steps_; }
    /// The pose of this number is the first again, though turned.
    int period() const { return period_; }

    /// Makes the next pose, starting with number 0.
    const Pose& advance();
    const std::vector<Pose>& poses() const { return poses_; }

    /// Takes a link, as it was built, to the newest pose.
    RigidTransform moveOf(int link) const;
    /// How far the newest pose is turned against link 0.
    const Matrix3f& drift() const { return drift_; }

private:
    const Linkage& linkage_;
    std::vector<float> errors_;
    int steps_ = 1;
    int period_ = 1;
    Eigen::VectorXf shares_; ///< of the mass
    std::vector<float> angles_;
    std::vector<RigidTransform> moves_; ///< against link 0
    Pose shape_;
    Vector3f centre_ = Vector3f::Zero();
    Matrix3f drift_ = Matrix3f::Identity();
    std::vector<Pose> poses_;
};

} // namespace morpheme::grammar
