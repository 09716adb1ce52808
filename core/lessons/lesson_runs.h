#pragma once

#include "core/experiment/parallel_runs.h"
#include "core/genetics/theory.h"
#include "core/history/time_series.h"
#include "core/lessons/lesson.h"

namespace morpheme {

inline constexpr int stepsInLesson = 40;

/// One run of one treatment, with what its pedigree shows.
struct LessonRun {
    std::uint64_t seed = 0;
    TimeSeries series;
    /// By copies of the first allele, as are the children of two heterozygotes.
    std::vector<Cohort> cohorts;
    std::array<int, 3> crosses{};
    int parents = 0;
    int migrants = 0; ///< parents who ended in another region than their mothers did
};

/// The runs that have finished, for each treatment.
using LessonRuns = std::vector<std::vector<LessonRun>>;

/// Runs each treatment on the same seeds, of which the first is `seed`. `show` gets all that have
/// finished, in the order of their seeds, after each; it is called from one thread at a time.
LessonRuns runLesson(const Lesson& lesson, std::uint64_t seed, Execution execution,
                     const GoOn& goOn, const std::function<void(const LessonRuns&)>& show = {});

} // namespace morpheme
