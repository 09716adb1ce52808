#include "core/swimmers/body.h"

#include "core/base/portable_math.h"
#include <numbers>

namespace morpheme::swimmers {
namespace {

Matrix3d about(int axis, double angle) {
    const int a = (axis + 1) % 3;
    const int b = (axis + 2) % 3;
    Matrix3d turn = Matrix3d::Identity();
    turn(a, a) = turn(b, b) = portable::cos(angle);
    turn(b, a) = portable::sin(angle);
    turn(a, b) = -turn(b, a);
    return turn;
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
        const Segment& limb = limbs_[i];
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
    const CapsuleMass mass = capsuleMass(part);
    const Part& parent = anatomy.parts[std::max(0, part.parent)];
    const auto& turns = part.edge.turns;
    const Matrix3d rest =
        about(2, radians(turns[0])) * about(1, radians(turns[1])) * about(2, radians(turns[2]));
    limbs_.push_back(
        {.parent = part.parent,
         .freedoms = static_cast<int>(part.curves.size()),
         .reach = part.length / 2,
         .radius = part.radius,
         .drag = Drag(laws_.density, part.radius, part.length),
         .mass = mass.mass,
         .inertia = mass.inertia,
         .strength = laws_.strength * portable::pow(std::min(part.radius, parent.radius), 2),
         .anchor =
             Vector3d(0, 0, (part.edge.place - 0.5) * parent.length) + parent.radius * rest.col(2),
         .rest = rest,

         .axes = Matrix3d::Identity(),
         .turn = Matrix3d::Identity()});

    mass_ += mass.mass;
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

bool Body::hasBlownUp() const {
    constexpr double limit = 1000;
    return !std::ranges::all_of(limbs_, [](const Segment& limb) {
        return limb.velocity.squaredNorm() < limit * limit &&
               limb.spin.squaredNorm() < limit * limit;
    });
}

void Body::setMotion(int part, const Vector3d& velocity, const Vector3d& spin) {
    limbs_[part].velocity = velocity;
    limbs_[part].spin = spin;
}

double Body::energy() const {
    const auto sum = sumOf<double>(limbs_, [&](const Segment& limb) {
        return limb.mass * limb.velocity.squaredNorm() + limb.inertia.dot(limb.spin.cwiseAbs2());
    });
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

CapsuleMass capsuleMass(const Part& part) {
    constexpr double density = 1000;
    const double radius = part.radius;
    const double length = part.length;
    const double tube = std::numbers::pi * radius * radius * length * density;
    const double caps = 4.0 / 3 * std::numbers::pi * radius * radius * radius * density;
    // Across, the two half spheres turn about the middle of the tube, by the parallel axis theorem.
    const double across =
        tube * (0.25 * radius * radius + 1.0 / 12 * length * length) +
        caps * (0.4 * radius * radius + 0.375 * radius * length + 0.25 * length * length);
    const double along = (0.5 * tube + 0.4 * caps) * radius * radius;
    return {tube + caps, {across, across, along}};
}

} // namespace morpheme::swimmers
