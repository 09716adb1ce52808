#pragma once

#include <ode/ode.h>

namespace morpheme::swimmers {

/// An ODE world without gravity that shares nothing with any other, so each thread can step its
/// own.
class OdeWorld {
public:
    OdeWorld();
    ~OdeWorld();
    OdeWorld(const OdeWorld&) = delete;
    OdeWorld& operator=(const OdeWorld&) = delete;

    dWorldID id() const { return world_; }
    /// Returns false if ODE gave up. The world is then of no more use.
    bool step(double seconds);

private:
    dWorldID world_;
    dThreadingImplementationID threading_;
    bool wrecked_ = false;
};

} // namespace morpheme::swimmers
