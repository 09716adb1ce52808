#pragma once

#include "widgets/charts/time_chart.h"

namespace morpheme {

/// The charts of who eats and infects whom.
class FoodWebCharts : public TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::FoodWebCharts)

public:
    using TimeChart::TimeChart;

    /// Of those that `chart` can make.
    static QStringList labels();
    PlotData chart(std::size_t number) const;

    /// Always of the whole desk.
    PlotData web() const;
    PlotData huntersAndPrey() const;
    /// The same two numbers against each other, in which a cycle is a loop.
    PlotData huntersAgainstPrey() const;
    PlotData epidemic() const;
    PlotData typos() const;

private:
    PlotData withoutTypos(const QString& title) const;
};

} // namespace morpheme
