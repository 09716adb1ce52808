#pragma once

#include "widgets/charts/time_chart.h"

namespace morpheme {

/// Shares of the living over time, each drawn inside the band of the one that it came from.
class MullerPlot : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::MullerPlot)

public:
    using TimeChart::TimeChart;

    PlotData words() const;
    PlotData species() const;

private:
    struct Clade {
        Line line;       ///< its value is its own number, without its descendants'
        int parent = -1; ///< which comes before it
    };

    PlotData plot(const QString& title, std::vector<Clade> clades) const;
};

} // namespace morpheme
