#pragma once

#include "widgets/charts/desk_chart_data.h"

namespace morpheme {

/// The charts of what the living have made of their letters.
class ShapeCharts : public DeskChartData {
    Q_DECLARE_TR_FUNCTIONS(morpheme::ShapeCharts)

public:
    using DeskChartData::DeskChartData;

    PlotData measures() const;
    PlotData measureBySpecies(Measure measure) const;

    /// One of the largest species' letters, over those that it began with. `rank` counts from 0.
    PlotData handwriting(std::size_t rank) const;

    /// What `rank` can be.
    static QStringList rankLabels();
};

} // namespace morpheme
