#pragma once

#include "app/cli/subcommand.h"
#include "core/history/genetic_statistics.h"

namespace morpheme {

/// The `genetics` of `run --json`, and its lines in the summary.
Report geneticsReportOf(const World& world, const GeneticStatistics& statistics);

} // namespace morpheme
