#include "core/ecology/behaviour/behaviour.h"

namespace morpheme {
namespace {

float recovery(const Traits& /*traits*/, const LifeSettings& settings) {
    return -1 / settings.restSeconds;
}

} // namespace

constinit const Behaviour behaviours::rest{
    .goal = stayPut, .interruptsPath = true, .tiring = recovery};

} // namespace morpheme
