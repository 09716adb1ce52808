#include "core/swimmers/solid_body.h"

#include "core/swimmers/quick_sine.h"

#include <bit>

namespace morpheme::swimmers {
namespace {

constexpr double slackShare = 0.04; ///< of the thinner radius
constexpr int contactRounds = 6;
constexpr int halvings = 4;

/// Turns a frame about one of its own axes.
void turnAbout(Matrix3d& turn, int axis, double sine, double cosine) {
    auto first = turn.col((axis + 1) % 3);
    auto second = turn.col((axis + 2) % 3);
    const Vector3d old = first;
    first = cosine * old + sine * second;
    second = cosine * second - sine * old;
}

Spatial spatial(const Vector3d& angular, const Vector3d& linear) {
    return {angular.x(), angular.y(), angular.z(), linear.x(), linear.y(), linear.z()};
}

/// The tangent of half an angle, to its third power.
double halfTangent(double squaredAngle) {
    return 0.5 + squaredAngle / 24;
}

} // namespace

SolidBody::SolidBody(const Anatomy& anatomy, const PhysicsSettings& laws, const Matrix3d& turn)
    : Body(anatomy, laws, turn), freedoms_(anatomy.freedoms()) {
    solver_.momenta.fill(Spatial::Zero());
    owed_.fill(Spatial::Zero());
    solver_.tree.addPart(-1, 0);
    for (int part = 1, freedom = 0; part < std::ssize(limbs_); ++part) {
        solver_.tree.addPart(limbs_[part].parent, limbs_[part].freedoms);
        firstFreedom_[part] = freedom;
        movedBy_[part] = movedBy_[limbs_[part].parent];
        for (int axis = 0; axis < limbs_[part].freedoms; ++axis, ++freedom) {
            partOf_[freedom] = part;
            movedBy_[part] |= 1U << freedom;
        }
    }
    Pose& rest = poses_[current_];
    rest.turns[0] = turn;
    layOut(rest);
    for (int first = 1; first < std::ssize(limbs_); ++first) {
        for (int second = 0; second < first; ++second) {
            const int core = limbs_[first].parent == second ? mostParts + first : first;
            const double touching = limbs_[first].radius + limbs_[second].radius;
            const double distance =
                nearestPoints(rest.cores[core], rest.cores[second]).apart.norm();
            const double slack = slackShare * std::min(limbs_[first].radius, limbs_[second].radius);
            hasRoom_ = hasRoom_ && distance >= touching;
            if (distance > 2 * slack) { // cores that meet give no direction to push in
                pairs_.push_back({first, second, core, std::min(distance, touching), slack});
            }
        }
    }
    measureGaps(rest);
}

/// From the root's turn and the angles.
void SolidBody::layOut(Pose& pose) const {
    using Angles = Eigen::Array<double, Eigen::Dynamic, 1, 0, mostMotors + 1>;
    const auto sines = quickSine<Angles>(pose.angles.head(freedoms_));
    const Angles cosines = (1 - sines * sines).sqrt();
    Vector3d moment = Vector3d::Zero();
    pose.places[0] = pose.anchors[0] = Vector3d::Zero();
    for (std::size_t part = 1; part < limbs_.size(); ++part) {
        const Segment& limb = limbs_[part];
        Matrix3d& turn = pose.turns[part];
        turn.noalias() = pose.turns[limb.parent] * limb.rest;
        for (int axis = 0; axis < limb.freedoms; ++axis) {
            const int i = firstFreedom_[part] + axis;
            pose.axes[i] = turn.col(axis);
            turnAbout(turn, axis, sines[i], cosines[i]);
        }
        pose.anchors[part] = pose.places[limb.parent] + pose.turns[limb.parent] * limb.anchor;
        pose.places[part] = pose.anchors[part] + limb.reach * turn.col(2);
        moment += limb.mass * pose.places[part];
    }
    moment /= mass_;
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        pose.places[part] -= moment;
        pose.anchors[part] -= moment;
        const Core& core =
            pose.cores[part] = {pose.places[part], pose.turns[part].col(2), limbs_[part].reach};
        pose.cores[mostParts + part] = {core.at(core.reach), core.axis, 0};
    }
}

void SolidBody::measureGaps(Pose& pose) const {
    pose.gaps.resize(pairs_.size());
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
        pose.gaps[i] = nearestPoints(pose.cores[pairs_[i].firstCore], pose.cores[pairs_[i].second]);
    }
}

/// With the step's drag in it, which so can slow a motion but never reverse it.
SpatialInertia SolidBody::inertiaOf(std::size_t part) const {
    const Segment& limb = limbs_[part];
    const StepDrag& drag = drags_[part];
    const Vector3d& place = pose().places[part];
    const Vector3d axis = pose().turns[part].col(2);
    const double mass = limb.mass + drag.sideways;
    const double across = limb.inertia.x() + drag.tumbling;
    const Vector3d moment = mass * place;
    const Vector3d extra = (limb.inertia.z() + drag.twisting - across) * axis;
    const double level = across + moment.dot(place);
    SpatialInertia inertia = SpatialInertia::Zero();
    for (int i = 0; i < 3; ++i) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        inertia(i, i) = extra[i] * axis[i] - moment[i] * place[i] + level;
        inertia(i, j) = inertia(j, i) = extra[i] * axis[j] - moment[i] * place[j];
        inertia(j, 3 + i) = inertia(3 + i, j) = moment[k];
        inertia(i, 3 + j) = inertia(3 + j, i) = -moment[k];
        inertia(3 + i, 3 + i) = mass;
    }
    const Spatial lengthwise = spatial(place.cross(axis), axis);
    inertia.noalias() -= ((drag.sideways - drag.lengthwise) * lengthwise) * lengthwise.transpose();
    return inertia;
}

void SolidBody::gatherInertia() {
    const Pose& now = pose();

    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        const Segment& limb = limbs_[part];
        const Vector3d momentum = limb.mass * limb.velocity;
        const double travel = laws_.timeStep * limb.velocity.norm();
        drags_[part] = {travel * limb.drag.moving(1), travel * limb.drag.moving(0),
                        laws_.timeStep * limb.spin.head<2>().norm() * limb.drag.turning(0),
                        laws_.timeStep * std::abs(limb.spin.z()) * limb.drag.turning(2)};
        solver_.tree.inertias[part] = inertiaOf(part);
        solver_.momenta[part] = spatial(now.turns[part] * limb.inertia.cwiseProduct(limb.spin) +
                                            now.places[part].cross(momentum),
                                        momentum) +
                                owed_[part];
    }
    for (int i = 0; i < freedoms_; ++i) {
        solver_.tree.axes[i] = spatial(now.axes[i], now.anchors[partOf_[i]].cross(now.axes[i]));
    }
}

/// A PD controller taken at the end of the step, which is stable at any gain.
void SolidBody::setMotors(std::span<const double> targets) {
    const double tick = laws_.timeStep;
    const double time = tick + dampingTime;
    const double stop = radians(laws_.jointStop);
    const double swing = radians(laws_.swing);
    for (int i = 0; i < freedoms_; ++i) {
        const double angle = pose().angles[i];
        const double target = targets.empty() ? angle : std::clamp(targets[i] * swing, -stop, stop);
        const double limit = targets.empty() ? 0 : limbs_[partOf_[i]].strength * tick;
        solver_.motors[i] = {(target - angle) * (1 / time), limit * (time / fullError), limit,
                             std::min(0.0, -stop - angle) * (1 / tick),
                             std::max(0.0, stop - angle) * (1 / tick)};
    }
}

/// Keeps a pair apart, as far as can be told from the pose that `speeds` lead to. Standing still is
/// always allowed, so a contact never pushes energy in.
void SolidBody::hold(const Pose& pose, std::size_t index, const JointVector& speeds) {
    Pair& pair = pairs_[index];
    const NearestPoints& gap = pose.gaps[index];
    const Vector3d normal = gap.apart.normalized();
    const Vector3d point = pose.cores[pair.second].at(gap.second);
    JointVector levers = JointVector::Zero();
    double least = (pair.distance - gap.apart.norm()) / laws_.timeStep;
    for (std::uint32_t left = movedBy_[pair.first] ^ movedBy_[pair.second]; left != 0;
         left &= left - 1) {
        const int i = std::countr_zero(left);
        const double lever = normal.dot(pose.axes[i].cross(point - pose.anchors[partOf_[i]]));
        levers[i] = (movedBy_[pair.first] >> i & 1U) != 0 ? lever : -lever;
        least += levers[i] * speeds[i];
    }
    solver_.addContact(levers, std::min(0.0, least));
    pair.held = true;
}

/// Whether a pair overlaps in the next pose, or has changed sides on the way to it.
bool SolidBody::clashes(const Pose& next, std::size_t index) const {
    const Pair& pair = pairs_[index];
    const NearestPoints& before = pose().gaps[index];
    const Vector3d& apart = next.gaps[index].apart;
    const double least = pair.distance - pair.slack;
    return apart.squaredNorm() < least * least ||
           (apart.dot(before.apart) < 0 && (next.cores[pair.firstCore].at(before.first) -
                                            next.cores[pair.second].at(before.second))
                                                   .dot(before.apart) < 0);
}

Motion SolidBody::lockedMotion() const {
    SpatialInertia inertia = SpatialInertia::Zero();
    Spatial momentum = Spatial::Zero();
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        inertia += inertiaOf(part);
        momentum += solver_.momenta[part];
    }
    return {.root = inverseOf(inertia) * momentum};
}

void SolidBody::moveTo(Pose& next, const Motion& motion) const {
    const double stop = radians(laws_.jointStop);
    next.angles = (pose().angles + motion.joints * laws_.timeStep).cwiseMax(-stop).cwiseMin(stop);
    const Vector3d angle = motion.root.head<3>() * laws_.timeStep;
    const Vector3d half = halfTangent(angle.squaredNorm()) * angle;
    next.turns[0] =
        (Eigen::Quaterniond(1, half.x(), half.y(), half.z()) * Eigen::Quaterniond(pose().turns[0]))
            .normalized()
            .matrix();
    layOut(next);
    measureGaps(next);
}

/// Adds contacts until the next pose is clear of clashes. Where parts wedge each other so that this
/// fails, the joints are slowed, and at last stopped.
Motion SolidBody::moveClear(Pose& next) {
    const JointVector still = JointVector::Zero();
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
        pairs_[i].held = false;
        if (const double near = pairs_[i].distance + pairs_[i].slack;
            pose().gaps[i].apart.squaredNorm() < near * near) {
            hold(pose(), i, still);
        }
    }
    Motion motion;
    for (int round = 0; round < contactRounds + halvings; ++round) {
        if (round < contactRounds) {
            motion = solver_.motion();
        } else {
            motion.add(-0.5, motion);
            motion.add(0.5, lockedMotion());
        }
        moveTo(next, motion);
        bool clear = true;
        for (std::size_t i = 0; i < pairs_.size(); ++i) {
            if (clashes(next, i)) {
                clear = false;
                pairs_[i].held ? hold(next, i, motion.joints) : hold(pose(), i, still);
            }
        }
        if (clear) {
            return motion;
        }
    }
    motion = lockedMotion();
    moveTo(next, motion);
    return motion;
}

void SolidBody::setPartsMoving(const Motion& motion) {
    const Pose& now = pose();
    std::array<Spatial, mostParts> velocities;
    velocity_.setZero();
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        Segment& limb = limbs_[part];
        Spatial& velocity = velocities[part];
        velocity = part == 0 ? motion.root : velocities[limb.parent];
        for (int i = firstFreedom_[part]; i < firstFreedom_[part] + limb.freedoms; ++i) {
            velocity += motion.joints[i] * solver_.tree.axes[i];
        }
        const Vector3d spin = velocity.head<3>();
        limb.velocity = velocity.tail<3>() + spin.cross(now.places[part]);
        velocity_ += limb.mass / mass_ * limb.velocity;
        const Vector3d own = now.turns[part].transpose() * spin;
        // Euler's equations for a capsule: its spin goes round its axis, and keeps its energy.
        const double angle = (limb.inertia.z() / limb.inertia.x() - 1) * own.z() * laws_.timeStep;
        const double tangent = halfTangent(angle * angle) * angle;
        const double sine = 2 * tangent / (1 + tangent * tangent);
        const double cosine = 1 - tangent * sine;
        limb.spin = {cosine * own.x() - sine * own.y(), sine * own.x() + cosine * own.y(), own.z()};
    }
}

/// A step's velocities are tangents, which point out of the curves that the parts really take. Drag
/// on those alone would push every swinging tail toward its head, and evolution would live on that.
void SolidBody::oweDragOfCurves(const Pose& next) {
    const Pose& now = pose();
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        const Vector3d chord = velocity_ + (next.places[part] - now.places[part]) / laws_.timeStep;
        const Vector3d axis = now.turns[part].col(2);
        const Vector3d impulse =
            drags_[part].against(chord, (axis + next.turns[part].col(2)).normalized()) -
            drags_[part].against(limbs_[part].velocity, axis);
        owed_[part] = spatial(next.places[part].cross(impulse), impulse);
    }
}

bool SolidBody::step(std::span<const double> targets) {
    if (hasBlownUp()) {
        return false;
    }
    gatherInertia();
    setMotors(targets);
    solver_.solve();
    setPartsMoving(moveClear(poses_[1 - current_]));
    oweDragOfCurves(poses_[1 - current_]);
    current_ = 1 - current_;
    centre_ += velocity_ * laws_.timeStep;
    for (std::size_t part = 0; part < limbs_.size(); ++part) {
        limbs_[part].turn = pose().turns[part];
        limbs_[part].place = centre_ + pose().places[part];
    }
    return limbs_[0].place.allFinite() && limbs_[0].turn.allFinite();
}

} // namespace morpheme::swimmers
