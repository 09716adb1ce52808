#pragma once

#include "core/lessons/student_result.h"
#include "core/lessons/worksheet.h"
#include "editors/background_runs.h"
#include "editors/desk_document.h"

namespace morpheme {

/// The open lesson, and what the student has made of it. That is kept in the saved world, and
/// nowhere else.
class LessonDocument : public QObject {
    Q_OBJECT

public:
    explicit LessonDocument(DeskDocument& desk);

    /// It opens once its desk has, which the user may decline.
    void open(const Lesson& lesson);
    /// Opens the open lesson again, with nobody's work in it.
    void startAfresh();
    /// The work goes with it.
    void close();
    /// Starts the desk again where it must, runs it to the lesson's end, and runs each treatment in
    /// the background. A desk that the student has changed is one more treatment.
    void run();

    /// Null for none. After a run it has the student's desk too.
    const std::shared_ptr<const Lesson>& lesson() const { return lesson_; }
    /// Those that have finished; never null.
    const std::shared_ptr<const LessonRuns>& results() const { return results_; }
    bool isFinished() const { return finished_ != nullptr; }
    BackgroundRuns& runs() { return runs_; }

    /// Without the runs and the charts.
    const StudentWork& work() const { return work_; }
    /// With the runs, if they have finished, and their seed.
    StudentWork finishedWork() const;
    /// Throws an InputError that says what the student has yet to do.
    StudentResult resultToHandIn() const;
    void setWork(StudentWork work);
    bool hasWork() const;

    /// Whether the settings hold texts that someone wrote for the open lesson in the first release.
    bool hasLeftAnswers() const;
    /// Takes them out of the settings, and with `take` into the work.
    void clearLeftAnswers(bool take);

signals:
    /// Also when it closes.
    void opened();
    void resultsChanged();

private:
    void begin(const Lesson& lesson);
    /// The lesson of the desk that has just opened, if it has one.
    void restore();
    void keep(bool isWork);
    void clear();
    void startRuns();

    DeskDocument& desk_;
    std::shared_ptr<const Lesson> given_; ///< without the student's desk
    std::string stored_;                  ///< as LessonDraft has it
    std::shared_ptr<const Lesson> lesson_;
    std::shared_ptr<const LessonRuns> results_ = std::make_shared<const LessonRuns>();
    std::shared_ptr<const LessonDraft::Result> finished_; ///< null until all have
    StudentWork work_;
    BackgroundRuns runs_;
};

} // namespace morpheme
