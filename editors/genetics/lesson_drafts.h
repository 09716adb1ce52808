#pragma once

#include "core/history/lesson_draft.h"
#include "core/lessons/lesson_runs.h"

// A lesson's runs, to and from the form that a saved world holds.
namespace morpheme {

std::vector<std::vector<LessonDraft::Run>> storedRuns(const LessonRuns& runs);

/// Throws an InputError unless they are the finished runs of this lesson.
LessonRuns runsIn(const LessonDraft::Result& result, const Lesson& lesson);

} // namespace morpheme
