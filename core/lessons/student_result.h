#pragma once

#include "core/files/file_kind.h"
#include "core/lessons/worksheet.h"

namespace morpheme {

inline constexpr std::size_t longestStudentName = 200; ///< bytes

/// What a student hands in. It says enough of its lesson for a class to be gathered without that.
struct StudentResult {
    /// At the start, and after each equal step. NaN is undefined.
    struct Treatment {
        std::string name;
        std::vector<double> mean;
        std::vector<double> theory; ///< empty if there is none
    };

    std::string lessonId; ///< the same wherever the same desks were run, in any language
    std::string lessonName;
    std::string question;
    std::vector<std::string> choices;
    std::size_t answer = 0;
    LessonMeasure measure{};
    float minutes = 0;

    std::string student;
    std::uint64_t seed = 0;
    std::optional<std::size_t> prediction;
    std::string reason;
    std::string conclusion;
    bool shown = false; ///< the runs showed the lesson's effect
    std::vector<Treatment> treatments;
};

/// `work` may hold runs of the student's own desk too, which are left out. Throws an InputError if
/// it has no name, or the runs are unfinished.
StudentResult studentResultOf(const Lesson& lesson, StudentWork work);

std::string studentResultText(const StudentResult& result);
StudentResult readStudentResult(const Node& document);

extern const FileKind resultFileKind;

} // namespace morpheme
