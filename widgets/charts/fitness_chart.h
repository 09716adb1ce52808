#pragma once

#include "widgets/charts/plot.h"

namespace morpheme {

/// The best and the mean of each generation, as `columnsOf` gives them by index.
PlotData fitnessChart(std::size_t generations,
                      const std::function<std::pair<double, double>(std::size_t)>& columnsOf,
                      const QString& unit, const Plot::Request& request);

} // namespace morpheme
