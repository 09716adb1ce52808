#include "editors/genetics/lesson_drafts.h"

#include "core/base/error.h"

namespace morpheme {
namespace {

bool isRunOf(const LessonDraft::Run& run, const Scenario& desk) {
    return run.series.size() == stepsInLesson + 1 && run.lives.size() == run.children.size() &&
           std::ranges::all_of(run.series, [&](const DeskSample& sample) {
               return sample.population == 0 || sample.genetics->loci.size() == desk.loci.size();
           });
}

} // namespace

std::vector<std::vector<LessonDraft::Run>> storedRuns(const LessonRuns& runs) {
    std::vector<std::vector<LessonDraft::Run>> stored(runs.size());
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (const LessonRun& run : runs[i]) {
            stored[i].push_back(
                {run.seed, run.series, {}, {}, run.crosses, run.parents, run.migrants});
            for (const Cohort& cohort : run.cohorts) {
                stored[i].back().lives.push_back(cohort.lives);
                stored[i].back().children.push_back(cohort.children);
            }
        }
    }
    return stored;
}

LessonRuns runsIn(const LessonDraft::Result& result, const Lesson& lesson) {
    const auto require = [](bool condition) {
        if (!condition) {
            throw InputError(phrase("the saved result does not fit this lesson; run it again"));
        }
    };
    require(result.runs.size() == lesson.treatments.size());
    LessonRuns runs(result.runs.size());
    for (std::size_t i = 0; i < runs.size(); ++i) {
        require(!result.runs[i].empty());
        for (const LessonDraft::Run& run : result.runs[i]) {
            require(isRunOf(run, lesson.treatments[i].desk));
            runs[i].push_back({run.seed, run.series, {}, run.crosses, run.parents, run.migrants});
            for (std::size_t cohort = 0; cohort < run.lives.size(); ++cohort) {
                runs[i].back().cohorts.push_back({run.lives[cohort], run.children[cohort]});
            }
        }
    }
    return runs;
}

} // namespace morpheme
