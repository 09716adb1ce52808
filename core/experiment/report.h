#pragma once

#include "core/experiment/summary.h"

namespace morpheme {

/// One HTML page that needs no other file and no script.
std::string reportOf(const SweepPlan& plan, const Summary& summary);

} // namespace morpheme
