#pragma once

#include "core/experiment/time_shift.h"
#include "core/lessons/class_results.h"
#include "widgets/charts/plot_data.h"

#include <QCoreApplication>

namespace morpheme {

/// A contest that has been held.
struct ContestOutcome {
    std::array<QString, 2> names;
    double minutes = 0;
    ContestResult result;
};

/// The charts of runs that were made in the background.
class ResultCharts {
    Q_DECLARE_TR_FUNCTIONS(morpheme::ResultCharts)

public:
    static PlotData contest(const ContestOutcome& contest);
    /// Who is ahead, with the interval.
    static QString verdictOf(const ContestOutcome& contest);

    /// The share that the last date took against each earlier one.
    static PlotData ancestors(const TimeShift& shift);
    /// Of each date's hosts, to the typos of dates before and after.
    static PlotData resistance(const TimeShift& shift);

    static PlotData lesson(const Lesson& lesson, const LessonRuns& runs, LessonMeasure measure,
                           bool inGenerations);
    static PlotData wholeClass(const ClassResults& all);

private:
    static void addTheory(std::vector<PlotData::Curve>& curves, const PlotData::Curve& mean,
                          const QList<QPointF>& points);
};

} // namespace morpheme
