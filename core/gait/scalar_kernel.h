#pragma once

#include "core/gait/kernel.h"

/// The plain twin of the vector kernel, and the reference for what it computes.
namespace morpheme::scalar {

void stepBody(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
              std::span<ParticleState> particles);
GaitTrial runTrial(const SpringModel& model, const CompiledGait& compiled, int ticks);

} // namespace morpheme::scalar
