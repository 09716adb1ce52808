#pragma once

#include "core/base/animation.h"
#include "core/swimmers/anatomy.h"
#include "core/swimmers/drag.h"
#include "core/swimmers/physics_settings.h"
#include <Eigen/Geometry>

namespace morpheme::swimmers {

using Eigen::Matrix3d;
using Eigen::Vector3d;

inline Point3 pointOf(const Vector3d& v) {
    return {static_cast<float>(v.x()), static_cast<float>(v.y()), static_cast<float>(v.z())};
}

/// Jointed capsules in water. It starts at rest, with its centre of mass at the origin.
class Body {
public:
    virtual ~Body() = default;

    /// `targets` has one from -1 to 1 for each degree of freedom, or none with the motors off.
    /// Returns false after a blow-up.
    virtual bool step(std::span<const double> targets) = 0;

    /// `spin` is in the part's own frame.
    void setMotion(int part, const Vector3d& velocity, const Vector3d& spin);
    const Vector3d& spinOf(int part) const { return limbs_[part].spin; }

    /// Of the centre of mass.
    const Vector3d& centre() const { return centre_; }
    const Vector3d& velocity() const { return velocity_; }
    double energy() const;
    /// From tip to tip, at rest.
    double length() const { return length_; }
    /// Of the part that started nearest the centre of mass.
    const Matrix3d& frame() const { return limbs_[head_].turn; }
    Animation::Shot shot() const;

protected:
    static constexpr double fullError = 0.25; ///< rad, at which a motor gives its greatest torque
    static constexpr double dampingTime =
        0.05; ///< s, the PD controller's damping over its stiffness

    struct Segment {
        int parent;
        int freedoms;
        double reach; ///< from its middle to the middle of a cap
        double radius;
        Drag drag;
        double mass = 0;
        Vector3d inertia;
        double strength = 0;
        Vector3d anchor; ///< in the parent's frame
        Matrix3d rest;   ///< against the parent

        Vector3d angles = Vector3d::Zero(); ///< about x, then y, then z
        Matrix3d axes;                      ///< of the motor, in the world
        Matrix3d turn;
        Vector3d place = Vector3d::Zero();
        Vector3d velocity = Vector3d::Zero();
        Vector3d spin = Vector3d::Zero();
    };

    Body(const Anatomy& anatomy, const PhysicsSettings& laws, const Matrix3d& turn);

    void assemble();
    bool hasBlownUp() const;

    PhysicsSettings laws_;
    std::vector<Segment> limbs_;
    double mass_ = 0;

    Vector3d centre_ = Vector3d::Zero();
    Vector3d velocity_ = Vector3d::Zero();

private:
    void addLimb(const Anatomy& anatomy, const Part& part);

    double length_ = 0;
    std::size_t head_ = 0;
};

struct CapsuleMass {
    double mass = 0;
    Vector3d inertia; ///< about its own axes, of which z is the long one
};

/// Of a part, which is as dense as fresh water.
CapsuleMass capsuleMass(const Part& part);

} // namespace morpheme::swimmers
