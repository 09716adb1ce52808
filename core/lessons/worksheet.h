#pragma once

#include "core/lessons/lesson_results.h"

namespace morpheme {

/// What a student has made of a lesson. Whatever is missing is left blank, to be filled in on
/// paper.
struct StudentWork {
    std::string name;
    std::optional<std::size_t> prediction; ///< among the lesson's choices
    std::string reason;
    std::string conclusion;
    std::uint64_t seed = 1;
    LessonRuns runs;                 ///< empty before the lesson has run
    std::vector<std::string> charts; ///< of the student's own desk, as SVG
};

/// One HTML file that needs no other, made to be printed. It gives no answer away before the lesson
/// has run, unless it is the teacher's, `withKey`. `language` is the code of the user's.
std::string worksheetOf(const Lesson& lesson, const StudentWork& work, std::string_view language,
                        bool withKey = false);

} // namespace morpheme
