#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// A teacher's own lesson, a class's results, and a tournament.
class ClassroomTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aLessonIsMadeDoneByThreeStudentsAndGathered();
    void aTournamentIsWatchedAndRanked();

private:
    /// In a new window, with a home of its own.
    void doAsStudent(const std::string& lesson, const QString& name, const std::string& result);
};

} // namespace morpheme
