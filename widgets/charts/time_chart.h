#pragma once

#include "widgets/charts/plot.h"

#include <QCoreApplication>

namespace morpheme {

/// Whom the desk's charts are about, and how they count time.
struct ChartScope {
    Subpopulation part;
    bool inGenerations = false;
    std::vector<const TimeSeries*> otherRuns; ///< of the whole desk, to draw as thin lines
};

/// From ticks to mean generations, which are never let fall back.
class GenerationClock {
public:
    explicit GenerationClock(const TimeSeries& series);

    double at(Tick tick) const;
    /// The first at which it gets there, or else its last.
    Tick tickOf(double generation) const;

private:
    std::vector<std::pair<Tick, double>> moments_;
};

/// What the desk's charts are made with. Over time they look up a fixed number of samples, so that
/// hours cost no more than minutes.
class TimeChart {
    Q_DECLARE_TR_FUNCTIONS(morpheme::TimeChart)

public:
    struct Line {
        QString name;
        QColor colour;
        std::function<double(const DeskSample&)> value; ///< NaN leaves the sample out
        CreatureTest members;
        PlotData::Curve::Style style = PlotData::Curve::Style::Line;
        std::function<QString(Tick)> nameAt; ///< for one whose name has changed
        bool bold = false;
    };

    TimeChart(const Frame& frame, Plot::Request request, ChartScope scope = {});
    TimeChart(const TimeChart&) = delete;
    TimeChart& operator=(const TimeChart&) = delete;
    ~TimeChart() = default;

protected:
    const Frame& frame() const { return frame_; }
    const ChartScope& scope() const { return scope_; }
    bool isOfEveryone() const { return scope_.part.kind == Subpopulation::Kind::Everyone; }
    bool wantsAll() const { return request_.mostPoints == 0; }
    const TimeSeries& series() const { return isOfEveryone() ? frame_.history->series : own_; }
    /// Those that are drawn.
    const std::vector<const DeskSample*>& samples() const { return samples_; }
    /// The first at or after a tick, or the last.
    const DeskSample& sampleAt(Tick tick) const;
    /// Between one that is drawn and the next, at most.
    Tick gap() const;
    const GenerationClock& clock() const { return clock_; }
    double xOf(Tick tick) const;
    std::vector<const CreatureSnapshot*> living() const;

    /// Such as "Genes (west)".
    QString titled(const QString& title) const;
    PlotData axes(const QString& title, const QString& unit) const;
    /// Has no curves, and says why.
    PlotData empty(const QString& title, const QString& reason) const;
    /// With `otherRuns`, replicates too, and the futures that forks left behind.
    void addLines(PlotData& data, const std::vector<Line>& lines, bool otherRuns) const;
    /// Each as a percentage of the sum.
    void addStack(PlotData& data, const std::vector<Line>& lines) const;

private:
    std::pair<Tick, Tick> span() const;
    std::vector<const DeskSample*> picked(const TimeSeries& series) const;
    void addOtherRun(PlotData& data, const std::vector<Line>& lines, const TimeSeries& run,
                     int number) const;

    const Frame& frame_;
    Plot::Request request_;
    ChartScope scope_;
    TimeSeries own_; ///< of a part of the desk
    GenerationClock clock_;
    Tick lastTick_;
    double end_ = 1;
    std::vector<const DeskSample*> samples_;
};

/// Its name, after the one that it began with if it comes from that, and with its number if another
/// has had the same.
QString speciesLabel(const Frame& frame, SpeciesId species);
QString speciesNameAt(const Frame& frame, SpeciesId species, Tick tick);
QString labelOf(const Subpopulation& part, const Frame& frame);
CreatureTest testFor(const Subpopulation& part, const Frame& frame);
CreatureTest testFor(SpeciesId species);
CreatureTest testFor(const Word& word);
CreatureTest testForTypo(const Word& typo);

inline constexpr QRgb neutralChartColour = 0xa0978a;

} // namespace morpheme
