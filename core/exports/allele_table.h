#pragma once

#include "core/history/time_series.h"

// Allele frequencies over time, as CSV in long form.
namespace morpheme {

std::string alleleTableHeading();

/// A row for each allele on the whole desk and in each region. `world` gives their names, so what
/// was counted before they were last edited is left out.
std::string alleleRowsOf(const DeskSample& sample, const World& world);

} // namespace morpheme
