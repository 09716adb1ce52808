#pragma once

#include "core/runtime/frame.h"
#include "widgets/charts/plot.h"

#include <QCoreApplication>

namespace morpheme {

/// What the desk's charts show. Over time they look up a fixed number of samples, so that hours
/// cost no more than minutes.
class DeskChartData {
    Q_DECLARE_TR_FUNCTIONS(morpheme::DeskChartData)

public:
    DeskChartData(const Frame& frame, Plot::Request request);

    PlotData population() const;
    PlotData genes() const;
    PlotData geneBySpecies(std::size_t gene) const;
    PlotData speed() const;
    PlotData letters() const;
    PlotData diversity() const;
    PlotData needs() const;
    PlotData states() const;
    PlotData birthsAndDeaths() const;
    PlotData minds() const;

    // Of the living.
    PlotData histogram(std::size_t gene) const;
    PlotData scatter(std::size_t across, std::size_t up) const;

private:
    struct Line {
        QString name;
        QColor colour;
        std::function<double(const DeskSample&)> value; ///< NaN leaves the sample out
    };

    std::vector<const DeskSample*> picked(const TimeSeries& series) const;
    /// A line for each of the largest species in view. `value` gets its count, or null if it has
    /// none.
    std::vector<Line> speciesLines(const std::function<double(const Headcount*)>& value) const;
    PlotData axes(const QString& title, const QString& unit) const;
    /// With `futures`, those that forks left behind too, dashed.
    void addLines(PlotData& data, const std::vector<Line>& lines, bool futures) const;
    /// Each as a percentage of the sum.
    void addStack(PlotData& data, const std::vector<Line>& lines) const;

    const Frame& frame_;
    Plot::Request request_;
    double end_; ///< minutes
    std::vector<const DeskSample*> samples_;
};

} // namespace morpheme
