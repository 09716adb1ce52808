#pragma once

#include "widgets/charts/plot_data.h"

namespace morpheme {

/// Food flows from left to right: from paper and carrion to the species, each further right the
/// more meat it eats, and on to the typos. A wider link carries more.
PlotData foodWebDiagram(const Frame& frame);

} // namespace morpheme
