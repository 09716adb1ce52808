#include "core/swimmers/body.h"

#include "core/base/portable_math.h"
#include "core/base/rotation.h"

namespace morpheme::swimmers {
namespace {

constexpr double bodyDensity = 1000;
constexpr double fullError = 0.25;   ///< rad, at which a motor gives its greatest torque
constexpr double dampingTime = 0.05; ///< s, the PD controller's damping over its stiffness
constexpr double blowUpSpeed = 1000;

Matrix3d about(int axis, double angle) {
    const int a = (axis + 1) % 3;
    const int b = (axis + 2) % 3;
    Matrix3d turn = Matrix3d::Identity();
    turn(a, a) = turn(b, b) = portable::cos(angle);
    turn(b, a) = portable::sin(angle);
    turn(a, b) = -turn(b, a);
    return turn;
}

/// Drops whatever part of a turn the joint does not allow.
Vector3d anglesOf(const Matrix3d& turn, int freedoms) {
    if (freedoms == 3) {
        return {portable::atan2(-turn(1, 2), turn(2, 2)),
                portable::asin(std::clamp(turn(0, 2), -1.0, 1.0)),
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

} // namespace

Body::Body(const Anatomy& anatomy, const PhysicsSettings& laws, const Matrix3d& turn)
    : laws_(laws) {
    for (const Part& part : anatomy.parts) {
        addLimb(anatomy, part);
    }
    limbs_[0].turn = turn;
    assemble();
    for (std::size_t i = 0; i < limbs_.size(); ++i) {
        Segment& limb = limbs_[i];
        place(limb.body, limb.place, limb.turn);
        if (i > 0) {
            join(limb);
        }
        // The margin keeps rounding from choosing between twins.
        head_ = limb.place.norm() < limbs_[head_].place.norm() - 1e-6 ? i : head_;
        for (std::size_t j = 0; j <= i; ++j) {
            const Vector3d own = limb.reach * limb.turn.col(2);
            const Vector3d other = limbs_[j].reach * limbs_[j].turn.col(2);
            for (const Vector3d& tips :
                 std::array<Vector3d, 4>{own + other, own - other, other - own, -own - other}) {
                length_ = std::max(length_, (limb.place - limbs_[j].place + tips).norm() +
                                                anatomy.parts[i].radius + anatomy.parts[j].radius);
            }
        }
    }
}

void Body::addLimb(const Anatomy& anatomy, const Part& part) {
    dMass mass;
    dMassSetCapsule(&mass, bodyDensity, 3, part.radius, part.length);
    const Part& parent = anatomy.parts[std::max(0, part.parent)];
    const auto& turns = part.edge.turns;
    const Matrix3d rest =
        about(2, radians(turns[0])) * about(1, radians(turns[1])) * about(2, radians(turns[2]));
    limbs_.push_back(
        {.parent = part.parent,
         .freedoms = static_cast<int>(part.curves.size()),
         .reach = part.length / 2,
         .drag = Drag(laws_.density, part.radius, part.length),
         .mass = mass.mass,
         .inertia = {mass.I[0], mass.I[5], mass.I[10]},
         .strength = laws_.strength * portable::pow(std::min(part.radius, parent.radius), 2),
         .anchor =
             Vector3d(0, 0, (part.edge.place - 0.5) * parent.length) + parent.radius * rest.col(2),
         .rest = rest,
         .body = dBodyCreate(world_.id()),
         .axes = Matrix3d::Identity(),
         .turn = Matrix3d::Identity()});
    dBodySetMass(limbs_.back().body, &mass);
    mass_ += mass.mass;
}

/// Every joint is a ball with a motor on three axes, which holds still those that are not free.
void Body::join(Segment& limb) {
    const Vector3d anchor = limb.place - limb.reach * limb.turn.col(2);
    auto* const ball = dJointCreateBall(world_.id(), nullptr);
    limb.motor = dJointCreateAMotor(world_.id(), nullptr);
    for (auto* const joint : {ball, limb.motor}) {
        dJointAttach(joint, limb.body, limbs_[limb.parent].body);
    }
    dJointSetBallAnchor(ball, anchor.x(), anchor.y(), anchor.z());
    dJointSetAMotorNumAxes(limb.motor, 3);
    for (int axis = limb.freedoms; axis < 3; ++axis) {
        dJointSetAMotorParam(limb.motor, dParamFMax + axis * dParamGroup, dInfinity);
    }
}

/// Lays the parts out from their joints' angles, round the centre of mass.
void Body::assemble() {
    Vector3d moment = Vector3d::Zero();
    limbs_[0].place.setZero();
    for (Segment& limb : std::span(limbs_).subspan(1)) {
        const Segment& parent = limbs_[limb.parent];
        limb.turn = limb.axes = parent.turn * limb.rest * about(0, limb.angles[0]);
        for (int axis = 1; axis < limb.freedoms; ++axis) {
            limb.turn *= about(axis, limb.angles[axis]);
        }
        limb.place = parent.place + parent.turn * limb.anchor + limb.reach * limb.turn.col(2);
        moment += limb.mass * limb.place;
    }
    for (Segment& limb : limbs_) {
        limb.place += centre_ - moment / mass_;
    }
}

void Body::slow(Segment& limb) const {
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
void Body::drive(const Segment& limb, std::span<const double> targets) const {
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
        dJointSetAMotorAxis(limb.motor, axis, 0, limb.axes(0, axis), limb.axes(1, axis),
                            limb.axes(2, axis));
        if (axis < limb.freedoms) {
            const int group = axis * dParamGroup;
            dJointSetAMotorParam(limb.motor, dParamVel + group, rates[axis]);
            dJointSetAMotorParam(limb.motor, dParamFMax + group, strength > 0 ? dInfinity : 0);
            dJointSetAMotorParam(limb.motor, dParamCFM + group,
                                 std::max(fullError / time, std::abs(rates[axis] - turning[axis])) /
                                     std::max(strength, 1e-6));
        }
    }
}

bool Body::step(std::span<const double> targets) {
    for (Segment& limb : limbs_) {
        const bool sound = limb.velocity.norm() < blowUpSpeed && limb.spin.norm() < blowUpSpeed;
        if (!sound) {
            return false;
        }
        slow(limb);
        const Vector3d spin = limb.turn * limb.spin;
        place(limb.body, limb.place, limb.turn);
        dBodySetLinearVel(limb.body, limb.velocity.x(), limb.velocity.y(), limb.velocity.z());
        dBodySetAngularVel(limb.body, spin.x(), spin.y(), spin.z());
        if (limb.motor != nullptr) {
            const std::size_t count = targets.empty() ? 0 : limb.freedoms;
            drive(limb, targets.first(count));
            targets = targets.subspan(count);
        }
    }
    return world_.step(laws_.timeStep) && readBack();
}

/// A step leaves the joints a little open. They are closed without changing the centre of mass,
/// the momentum or the energy.
bool Body::readBack() {
    Vector3d momentum = Vector3d::Zero();
    for (Segment& limb : limbs_) {
        // ODE's own finite rotation would use the C library's sine.
        const Vector3d spin(dBodyGetAngularVel(limb.body));
        limb.turn = rotationMatrix(spin.norm() * laws_.timeStep, spin.normalized()) *
                    Eigen::Quaterniond(limb.turn).normalized().matrix();
        limb.velocity = Vector3d(dBodyGetLinearVel(limb.body));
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

void Body::setMotion(int part, const Vector3d& velocity, const Vector3d& spin) {
    limbs_[part].velocity = velocity;
    limbs_[part].spin = spin;
}

double Body::energy() const {
    double sum = 0;
    for (const Segment& limb : limbs_) {
        sum += limb.mass * limb.velocity.squaredNorm() + limb.inertia.dot(limb.spin.cwiseAbs2());
    }
    return sum / 2;
}

Animation::Shot Body::shot() const {
    Animation::Shot shot{.centre = pointOf(centre_)};
    for (const Segment& limb : limbs_) {
        const Eigen::Quaternionf turn = Eigen::Quaterniond(limb.turn).normalized().cast<float>();
        shot.parts.push_back({{turn.x(), turn.y(), turn.z(), turn.w()}, pointOf(limb.place)});
    }
    return shot;
}

} // namespace morpheme::swimmers
