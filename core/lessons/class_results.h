#pragma once

#include "core/lessons/student_result.h"

namespace morpheme {

inline constexpr std::size_t mostResultFiles = 2000;
inline constexpr std::size_t largestResultFile = 200'000;

/// What a class has handed in for one lesson.
struct ClassResults {
    std::vector<StudentResult> results; ///< by name
    std::vector<std::string> problems;  ///< for people: each file that does not count, and why

    // These need a result.

    /// For the lesson's texts.
    const StudentResult& any() const { return results.front(); }
    double minuteAt(int step) const { return double{any().minutes} * step / stepsInLesson; }
    /// Over the students. Two who ran the same seed made the same runs, and count as one.
    Estimate meanAt(std::size_t treatment, int step) const;
    double theoryAt(std::size_t treatment, int step) const;
    Estimate changeIn(std::size_t treatment) const;
    /// How many made each prediction.
    std::vector<int> predictions() const;
    /// Sentences about the whole class, in the user's language.
    std::vector<std::string> summary() const;
};

/// Takes files, and folders with their own folders. The lesson is the one that most results are of.
/// Throws an InputError for too many files.
ClassResults gatherResults(const std::vector<std::string>& paths);

/// Whether a file begins as a result does.
bool startsAsResult(const std::string& path);

} // namespace morpheme
