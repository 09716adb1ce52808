#pragma once

#include "core/lessons/lesson_results.h"

namespace morpheme {

/// How a lesson fares with several students' luck.
struct LessonTrial {
    int tried = 0;
    int shown = 0;
    double seconds = 0;  ///< for one student
    std::string example; ///< what the last seed gave, for people
};

/// `show` is called after each seed. One that `goOn` stops does not count.
LessonTrial tryLesson(const Lesson& lesson, int seeds, Execution execution, const GoOn& goOn,
                      const std::function<void(const LessonTrial&)>& show = {});

std::string trialText(const LessonTrial& trial);

} // namespace morpheme
