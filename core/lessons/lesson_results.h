#pragma once

#include "core/experiment/statistics.h"
#include "core/lessons/lesson_runs.h"

namespace morpheme {

/// One measure in one treatment, moment by moment. What is undefined is NaN.
struct LessonCurves {
    std::vector<double> minutes;
    std::vector<double> generations; ///< the mean of the runs
    std::vector<std::vector<double>> runs;
    std::vector<double> mean; ///< of the runs in which someone is alive
    std::vector<double> theory;
    std::string theoryBasis; ///< what the theory was given from the runs, for people
};

LessonCurves curvesOf(const Lesson& lesson, const LessonRuns& runs, std::size_t treatment,
                      LessonMeasure measure);

struct LessonFinding {
    std::string label;
    Interval measured; ///< adjusted for the number of findings
    double theory = 0;
    std::optional<bool> holds; ///< nothing where the lesson expects nothing
    bool isChange = true;
};

/// The texts are in the user's language.
struct LessonResult {
    std::vector<LessonFinding> findings;
    Extinctions extinctions;
    bool stopped = false; ///< before all of its runs were made
    bool shown = false;   ///< all that the lesson expects holds
    std::string story;    ///< what happened, in plain words
    std::string verdict;
    std::string method;
};

/// A treatment of which the lesson expects nothing is set against the first.
LessonResult resultOf(const Lesson& lesson, const LessonRuns& runs);

/// As a student would write it, or a dash.
std::string valueText(double value, LessonMeasure measure);
/// A sentence or two on what a measure did on one desk. NaN stands for no theory.
std::string courseText(const std::string& desk, LessonMeasure measure, double start, double end,
                       double theory);

/// Such as "+0.31", or a dash.
std::string theoryText(const LessonFinding& finding);

} // namespace morpheme
