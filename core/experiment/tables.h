#pragma once

#include "core/experiment/summary.h"
#include "core/experiment/sweep_folder.h"

namespace morpheme {

/// Writes runs.csv, series.csv and report.html from the runs that the folder has.
Summary writeResults(const SweepPlan& plan, const SweepFolder& folder);

} // namespace morpheme
