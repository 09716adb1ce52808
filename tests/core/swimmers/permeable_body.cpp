#include "tests/core/swimmers/permeable_body.h"

#include "core/base/rotation.h"

namespace morpheme::swimmers {
namespace {

/// Drops whatever part of a turn the joint does not allow.
Vector3d anglesOf(const Matrix3d& turn, int freedoms) {
    if (freedoms == 3) {
        return {portable::atan2(-turn(1, 2), turn(2, 2)),
                std::asin(std::clamp(turn(0, 2), -1.0, 1.0)),
                portable::atan2(-turn(0, 1), turn(0, 0))};
    }
    return {portable::atan2(turn(2, 1), turn(1, 1)),
            freedoms == 2 ? portable::atan2(turn(0, 2), turn(0, 0)) : 0, 0};
}

void place(dBodyID body, const Vector3d& middle, const Matrix3d& turn) {
    const Eigen::Quaterniond unit(turn);
    dBodySetPosition(body, middle.x(), middle.y(), middle.z());
    dBodySetQuaternion(body, std::array{unit.w(), unit.x(), unit.y(), unit.z()}.data());
}

/// The share of a speed that is left after `seconds`, by m dv/dt = -c v².
double leftOf(double speed, double drag, double inertia, double seconds) {
    return 1 / (1 + drag * std::abs(speed) * seconds / inertia);
}

} // namespace

PermeableBody::PermeableBody(const Anatomy& anatomy, const PhysicsSettings& laws,
                             const Matrix3d& turn)
    : Body(anatomy, laws, turn), motors_(limbs_.size()) {
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        dMass mass;
        dMassSetCapsule(&mass, 1000, 3, anatomy.parts[part].radius, anatomy.parts[part].length);
        bodies_.push_back(dBodyCreate(world_.id()));
        dBodySetMass(bodies_[part], &mass);
    }
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        place(bodies_[part], limbs_[part].place, limbs_[part].turn);
        if (part > 0) {
            join(part);
        }
    }
}

/// Every joint is a ball with a motor on three axes, which holds still those that are not free.
void PermeableBody::join(std::size_t part) {
    const Segment& limb = limbs_[part];
    const Vector3d anchor = limb.place - limb.reach * limb.turn.col(2);
    auto* const ball = dJointCreateBall(world_.id(), nullptr);
    motors_[part] = dJointCreateAMotor(world_.id(), nullptr);
    for (auto* const joint : {ball, motors_[part]}) {
        dJointAttach(joint, bodies_[part], bodies_[limb.parent]);
    }
    dJointSetBallAnchor(ball, anchor.x(), anchor.y(), anchor.z());
    dJointSetAMotorNumAxes(motors_[part], 3);
    for (int axis = limb.freedoms; axis < 3; ++axis) {
        dJointSetAMotorParam(motors_[part], dParamFMax + axis * dParamGroup, dInfinity);
    }
}

void PermeableBody::slow(Segment& limb) const {
    if (const double speed = limb.velocity.norm(); speed > 0) {
        const double sine = limb.velocity.cross(limb.turn.col(2)).norm() / speed;
        limb.velocity *= leftOf(speed, limb.drag.moving(sine), limb.mass, laws_.timeStep);
    }
    for (int axis = 0; axis < 3; ++axis) {
        limb.spin[axis] *=
            leftOf(limb.spin[axis], limb.drag.turning(axis), limb.inertia[axis], laws_.timeStep);
    }
}

/// An ODE motor with this speed and softness is a PD controller taken at the end of the step, which
/// is stable at any gain. Where it would pass its greatest torque it is made softer, which is far
/// quicker than a bound in ODE's solver.
void PermeableBody::drive(std::size_t part, std::span<const double> targets) const {
    const Segment& limb = limbs_[part];
    const double time = laws_.timeStep + dampingTime;
    const double strength = targets.empty() ? 0 : limb.strength;
    Vector3d rates = Vector3d::Zero();
    for (int axis = 0; axis < std::ssize(targets); ++axis) {
        rates[axis] = (targets[axis] * radians(laws_.swing) - limb.angles[axis]) / time;
    }
    if (limb.freedoms == 3) {
        rates[0] += rates[2] * portable::sin(limb.angles[1]);
        rates[2] *= portable::cos(limb.angles[1]);
    }
    const Segment& parent = limbs_[limb.parent];
    const Vector3d turning =
        limb.axes.transpose() * (limb.turn * limb.spin - parent.turn * parent.spin);
    for (int axis = 0; axis < 3; ++axis) {
        dJointSetAMotorAxis(motors_[part], axis, 0, limb.axes(0, axis), limb.axes(1, axis),
                            limb.axes(2, axis));
        if (axis < limb.freedoms) {
            const int group = axis * dParamGroup;
            dJointSetAMotorParam(motors_[part], dParamVel + group, rates[axis]);
            dJointSetAMotorParam(motors_[part], dParamFMax + group, strength > 0 ? dInfinity : 0);
            dJointSetAMotorParam(motors_[part], dParamCFM + group,
                                 std::max(fullError / time, std::abs(rates[axis] - turning[axis])) /
                                     std::max(strength, 1e-6));
        }
    }
}

bool PermeableBody::step(std::span<const double> targets) {
    if (hasBlownUp()) {
        return false;
    }
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        Segment& limb = limbs_[part];
        slow(limb);
        const Vector3d spin = limb.turn * limb.spin;
        place(bodies_[part], limb.place, limb.turn);
        dBodySetLinearVel(bodies_[part], limb.velocity.x(), limb.velocity.y(), limb.velocity.z());
        dBodySetAngularVel(bodies_[part], spin.x(), spin.y(), spin.z());
        if (motors_[part] != nullptr) {
            const std::size_t count = targets.empty() ? 0 : limb.freedoms;
            drive(part, targets.first(count));
            targets = targets.subspan(count);
        }
    }
    return world_.step(laws_.timeStep) && readBack();
}

/// A step leaves the joints a little open. They are closed without changing the centre of mass,
/// the momentum or the energy.
bool PermeableBody::readBack() {
    Vector3d momentum = Vector3d::Zero();
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        Segment& limb = limbs_[part];
        // ODE's own finite rotation would use the C library's sine.
        const Vector3d spin(dBodyGetAngularVel(bodies_[part]));
        limb.turn = rotationMatrix(spin.norm() * laws_.timeStep, spin.normalized()) *
                    Eigen::Quaterniond(limb.turn).normalized().matrix();
        limb.velocity = Vector3d(dBodyGetLinearVel(bodies_[part]));
        limb.spin = limb.turn.transpose() * spin;
        momentum += limb.mass * limb.velocity;
        if (limb.parent >= 0) {
            limb.angles = anglesOf((limbs_[limb.parent].turn * limb.rest).transpose() * limb.turn,
                                   limb.freedoms);
        }
    }
    velocity_ = momentum / mass_;
    centre_ += velocity_ * laws_.timeStep;
    assemble();
    return centre_.allFinite();
}

} // namespace morpheme::swimmers
