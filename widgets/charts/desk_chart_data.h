#pragma once

#include "widgets/charts/time_chart.h"

namespace morpheme {

/// The charts of the desk's life: numbers, genes, letters, needs and deaths.
class DeskChartData : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::DeskChartData)

public:
    using TimeChart::TimeChart;

    PlotData population() const;
    PlotData genes() const;
    PlotData geneBySpecies(Gene gene) const;
    PlotData speed() const;
    PlotData letters() const;
    PlotData diversity() const;
    PlotData needs() const;
    PlotData states() const;
    PlotData birthsAndDeaths() const;
    PlotData minds() const;

    // Of the living.
    PlotData histogram(Gene gene) const;
    PlotData scatter(Gene across, Gene up) const;

protected:
    /// A line for each of the largest species in view. `value` gets its count, or null if it has
    /// none.
    std::vector<Line> speciesLines(const std::function<double(const Headcount*)>& value,
                                   const std::function<bool(const Species&)>& isLeftOut = {}) const;

private:
    /// The numbers of the latest released words' families.
    std::vector<Line> releaseLines() const;
};

} // namespace morpheme
