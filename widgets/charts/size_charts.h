#pragma once

#include "core/spotlights/show.h"
#include "widgets/charts/plot.h"

namespace morpheme {

/// The prey above and below the crossing, by size.
PlotData sizeHistogram(const spotlights::Show& show);

/// Their mean sizes, by generation.
PlotData meanSizes(const spotlights::Show& show, const Plot::Request& request);

} // namespace morpheme
