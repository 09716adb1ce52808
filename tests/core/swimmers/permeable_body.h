#pragma once

#include "core/swimmers/body.h"
#include "tests/core/swimmers/ode_world.h"

namespace morpheme::swimmers {

/// A body whose parts pass through each other, stepped by ODE, to check our own solver against.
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
