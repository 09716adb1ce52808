#pragma once

#include "core/files/file_kind.h"
#include "core/lessons/lesson.h"

namespace morpheme {

inline constexpr std::size_t mostChoices = 8;
inline constexpr std::size_t mostLessonDesks = 6;
inline constexpr std::size_t mostExercises = 20;
inline constexpr std::size_t longestLessonText = 10'000; ///< bytes
inline constexpr Range lessonMinutesRange{1, 1000};
inline constexpr Range lessonRunsRange{2, 100};

Lesson readLesson(const Node& document);
/// It depends on no other file.
std::string lessonText(const Lesson& lesson);

/// Refuses one past `longestLessonText`.
std::string readLessonText(const Node& node);

/// Throws an InputError that suggests the nearest name.
Lesson shippedLesson(const std::string& key);
/// In the order of teaching.
std::vector<Lesson> shippedLessons();

extern const FileKind lessonFileKind;

} // namespace morpheme
