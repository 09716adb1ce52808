#include "core/lessons/lesson_trial.h"

#include "core/base/stopwatch.h"

namespace morpheme {

LessonTrial tryLesson(const Lesson& lesson, int seeds, Execution execution, const GoOn& goOn,
                      const std::function<void(const LessonTrial&)>& show) {
    const Stopwatch stopwatch;
    LessonTrial trial;
    while (trial.tried < seeds) {
        const LessonResult result = resultOf(
            lesson, runLesson(lesson, lesson.treatments.front().desk.seed + trial.tried, execution,
                              [&](double share) { return goOn((trial.tried + share) / seeds); }));
        if (result.stopped) {
            break;
        }
        trial.shown += result.shown ? 1 : 0;
        trial.seconds = stopwatch.seconds() / ++trial.tried;
        trial.example = result.story + (result.shown ? "" : "\n" + result.verdict);
        if (show) {
            show(trial);
        }
    }
    return trial;
}

std::string trialText(const LessonTrial& trial) {
    std::string text =
        phrase("The effect shows on %1 of %2 seeds. A student waits about %3 s on this computer.",
               std::to_string(trial.shown), std::to_string(trial.tried),
               fixedText(std::max(1.0, trial.seconds), 0));
    if (10 * trial.shown < 8 * trial.tried) {
        text += " " + phrase("For a surer lesson, check what should happen, make the desks differ "
                             "more, or give them more minutes or runs.");
    }
    return text + "\n" + trial.example;
}

} // namespace morpheme
