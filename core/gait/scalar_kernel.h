#pragma once

#include "core/gait/kernel.h"

/// The plain twin of the vector kernel, and the reference for what it computes.
namespace morpheme::scalar {

void stepBody(const Rig& rig, const Drive& drive, const Beat& beat, std::span<Mote> motes);
Trial runTrial(const Rig& rig, const Drive& drive, int ticks);

} // namespace morpheme::scalar
