#pragma once

#include "core/spotlights/spotlights_simulation.h"
#include "widgets/charts/plot.h"

namespace morpheme {

/// The prey above and below the crossing, by size.
PlotData sizeHistogram(const spotlights::SpotlightsSimulation& simulation);

/// Their mean sizes, by generation.
PlotData meanSizes(const spotlights::SpotlightsSimulation& simulation,
                   const Plot::Request& request);

} // namespace morpheme
