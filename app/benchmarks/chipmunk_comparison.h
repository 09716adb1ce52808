#pragma once

#include "core/gait/spring_model.h"

namespace morpheme {

/// A walking trial on Chipmunk's damped springs, with the kernel's body, step, feet and glide.
/// Returns the advance. It is spared the measuring of strain, and gets one solver iteration.
Vec2 walkOnChipmunk(const SpringModel& model, const CompiledGait& compiled, int ticks);

} // namespace morpheme
