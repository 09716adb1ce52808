#include "tests/core/swimmers/ode_world.h"

#include <mutex>
#include <stdexcept>

namespace morpheme::swimmers {
namespace {

struct Wreck : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// ODE aborts the process if this returns.
void giveUp(int /*number*/, const char* message, va_list /*arguments*/) {
    throw Wreck(message);
}

dWorldID makeWorld() {
    static std::once_flag once;
    std::call_once(once, [] {
        dInitODE2(0);
        dSetErrorHandler(giveUp);
        dSetDebugHandler(giveUp);
        dSetMessageHandler([](int /*number*/, const char* /*message*/, va_list /*arguments*/) {});
    });
    dAllocateODEDataForThread(dAllocateFlagBasicData);
    return dWorldCreate();
}

} // namespace

OdeWorld::OdeWorld()
    : world_(makeWorld()), threading_(dThreadingAllocateSelfThreadedImplementation()) {
    dWorldSetStepThreadingImplementation(world_, dThreadingImplementationGetFunctions(threading_),
                                         threading_);
    // ODE's way of closing joints adds energy, so Body closes them itself.
    dWorldSetERP(world_, 0);
}

OdeWorld::~OdeWorld() {
    // One that was left in the middle of a step would fail ODE's checks again.
    if (!wrecked_) {
        dWorldSetStepThreadingImplementation(world_, nullptr, nullptr);
        dWorldDestroy(world_);
        dThreadingFreeImplementation(threading_);
    }
}

bool OdeWorld::step(double seconds) {
    try {
        // dWorldQuickStep draws on a generator that all threads share.
        return !wrecked_ && dWorldStep(world_, seconds) != 0;
    } catch (const Wreck&) {
        wrecked_ = true;
        return false;
    }
}

} // namespace morpheme::swimmers
