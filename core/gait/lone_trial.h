#pragma once

#include "core/gait/kernel.h"

namespace morpheme {

/// How far one gait goes in the incubator's trial, but for rounding. That trial takes as long for
/// one gait as for a whole vector of them.
float distanceOf(const SpringModel& model, const CompiledGait& compiled, Simd simd);

} // namespace morpheme
