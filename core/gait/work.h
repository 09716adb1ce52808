#pragma once

#include "core/gait/kernel.h"

namespace morpheme {

/// The work that the muscles do in a cycle of a gait, for each letter, where a usual walk has
/// about 1. A muscle gets nothing back for being stretched.
float workOf(const SpringModel& model, const CompiledGait& compiled, Simd simd);

} // namespace morpheme
