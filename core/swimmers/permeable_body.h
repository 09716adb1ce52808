#pragma once

#include "core/swimmers/body.h"
#include "core/swimmers/ode_world.h"

namespace morpheme::swimmers {

/// Of a part, which is as dense as fresh water.
dMass capsuleMass(const Part& part);

/// A body whose parts pass through each other, stepped by ODE. Files of the first format rely on
/// every bit of its arithmetic.
class PermeableBody final : public Body {
public:
    PermeableBody(const Anatomy& anatomy, const PhysicsSettings& laws, const Matrix3d& turn);

    bool step(std::span<const double> targets) override;

private:
    void join(std::size_t part);
    void slow(Segment& limb) const;
    void drive(std::size_t part, std::span<const double> targets) const;
    bool readBack();

    OdeWorld world_;
    std::vector<dBodyID> bodies_;
    std::vector<dJointID> motors_; ///< null for the root
};

} // namespace morpheme::swimmers
