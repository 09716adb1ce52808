#pragma once

#include "core/gait/kernel.h"

namespace morpheme {

/// A tick of one body on the vector kernel. No two creatures on the desk need share a body, so
/// here the lanes hold springs: their ends are gathered first and their forces scattered after,
/// in the scalar twin's order.
void stepAlone(const SpringModel& model, const CompiledGait& compiled, const GaitPhase& phase,
               std::span<ParticleState> particles);

} // namespace morpheme
