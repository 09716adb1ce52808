#pragma once

#include "core/experiment/contest.h"
#include "core/lessons/lesson_results.h"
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

    static PlotData lesson(const Lesson& lesson, const LessonRuns& runs, LessonMeasure measure,
                           bool inGenerations);
};

} // namespace morpheme
