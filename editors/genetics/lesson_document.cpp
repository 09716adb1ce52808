#include "editors/genetics/lesson_document.h"

#include "core/ecology/world/scenario_revision.h"
#include "core/files/yaml_reader.h"
#include "core/lessons/lesson_file.h"
#include "editors/genetics/lesson_drafts.h"

#include <QSettings>

namespace morpheme {
namespace {

/// Where the first release kept a student's texts, for whoever opened the lesson next.
QString leftAnswersGroup(const Lesson& lesson) {
    return "lessons/" + QString::fromStdString(lesson.key);
}

} // namespace

LessonDocument::LessonDocument(DeskDocument& desk) : desk_(desk) {
    connect(&runs_, &BackgroundRuns::failed, &desk, &DeskDocument::failed);
    connect(&desk, &DeskDocument::opened, this, &LessonDocument::restore);
}

void LessonDocument::open(const Lesson& lesson) {
    desk_.prepare([desk = lesson.treatments.front().desk] { return desk; },
                  [this, lesson] { begin(lesson); });
}

void LessonDocument::startAfresh() {
    open(*given_);
}

void LessonDocument::begin(const Lesson& lesson) {
    lesson_ = given_ = std::make_shared<const Lesson>(lesson);
    stored_ = lesson.key.empty() ? lessonText(lesson) : lesson.key;
    work_ = {.seed = lesson.treatments.front().desk.seed};
    keep(false);
    emit opened();
}

void LessonDocument::restore() {
    clear();
    const std::optional<LessonDraft>& draft = desk_.design().lesson();
    if (!draft) {
        return;
    }
    try {
        stored_ = draft->lesson;
        Lesson lesson = stored_.starts_with("format:")
                            ? readLesson(parseStoredYaml(stored_, "the lesson"))
                            : shippedLesson(stored_);
        lesson_ = given_ = std::make_shared<const Lesson>(lesson);
        work_ = {draft->name, {}, draft->reason, draft->conclusion, draft->seed};
        if (draft->prediction && *draft->prediction < lesson.choices.size()) {
            work_.prediction = draft->prediction;
        }
        if (const auto& result = draft->result; result && !result->runs.empty()) {
            if (!result->ownDesk.empty()) {
                lesson.treatments.push_back(
                    {tr("My desk").toStdString(), *readRevision(result->ownDesk)});
            }
            results_ = std::make_shared<const LessonRuns>(runsIn(*result, lesson));
            lesson_ = std::make_shared<const Lesson>(std::move(lesson));
            finished_ = result;
        }
    } catch (const InputError& error) {
        emit desk_.failed(error.what());
    }
    emit opened();
}

void LessonDocument::keep(bool isWork) {
    const std::optional<LessonDraft>& before = desk_.design().lesson();
    const auto result = finished_ || !before ? finished_ : before->result;
    desk_.design().setLesson(LessonDraft{stored_, work_.name, work_.prediction, work_.reason,
                                         work_.conclusion, work_.seed, result},
                             isWork);
}

bool LessonDocument::hasWork() const {
    return work_.prediction || !(work_.name + work_.reason + work_.conclusion).empty();
}

void LessonDocument::close() {
    desk_.design().setLesson({}, hasWork());
    clear();
}

void LessonDocument::clear() {
    runs_.cancel();
    results_ = std::make_shared<const LessonRuns>();
    finished_.reset();
    given_.reset();
    work_ = {};
    if (std::exchange(lesson_, nullptr)) {
        emit opened();
    }
}

void LessonDocument::setWork(StudentWork work) {
    const auto partsOf = [](const StudentWork& one) {
        return std::tie(one.name, one.prediction, one.reason, one.conclusion, one.seed);
    };
    if (given_ && partsOf(work) != partsOf(work_)) {
        work_ = std::move(work);
        keep(true);
    }
}

bool LessonDocument::hasLeftAnswers() const {
    QSettings settings;
    settings.beginGroup(leftAnswersGroup(*given_));
    return !given_->key.empty() && !settings.childKeys().isEmpty();
}

void LessonDocument::clearLeftAnswers(bool take) {
    QSettings settings;
    settings.beginGroup(leftAnswersGroup(*given_));
    StudentWork work = work_;
    for (const auto& [key, text] : {std::pair("name", &work.name),
                                    {"reason", &work.reason},
                                    {"conclusion", &work.conclusion}}) {
        if (take && settings.contains(key)) {
            *text = settings.value(key).toString().toStdString();
        }
    }
    settings.remove("");
    setWork(std::move(work));
    emit opened();
}

void LessonDocument::run() {
    DesignDocument& design = desk_.design();
    design.edit(DesignPart::Desk, tr("Set the Seed"),
                [this](Design& next) { next.scenario.seed = work_.seed; });
    const FramePtr& frame = desk_.session().frame();
    if (frame->horizon == 0 && design.finished() == given_->treatments.front().desk &&
        !desk_.hasUnsavedRun()) {
        startRuns();
    } else {
        // A run of the lesson itself comes again from its seed.
        const Drafts drafts = design.drafts();
        desk_.startAgainThen([this] { startRuns(); }, frame->horizon <= given_->ticks() &&
                                                          drafts.released.empty() &&
                                                          drafts.thawed.empty());
    }
}

void LessonDocument::startRuns() {
    constexpr double secondsToWatch = 20;
    if (!given_) {
        return;
    }
    auto lesson = std::make_shared<Lesson>(*given_);
    Scenario own = desk_.design().finished();
    own.seed = lesson->treatments.front().desk.seed;
    std::string ownDesk;
    if (std::ranges::count(lesson->treatments, own, &Lesson::Treatment::desk) == 0) {
        ownDesk = revisionText(own);
        lesson->treatments.push_back({tr("My desk").toStdString(), std::move(own)});
    }
    lesson_ = lesson;
    results_ = std::make_shared<const LessonRuns>();
    finished_.reset(); // the last result stays in the design until this one replaces it
    desk_.session().runUntil(lesson->ticks(), secondsIn(lesson->ticks()) / secondsToWatch);
    runs_.start(
        [this, lesson, seed = work_.seed](const Jobs::Context& job, Execution execution,
                                          const GoOn& goOn) {
            runLesson(*lesson, seed, execution, goOn, [&](const LessonRuns& runs) {
                job.post([this, soFar = std::make_shared<const LessonRuns>(runs)] {
                    results_ = soFar;
                    emit resultsChanged();
                });
            });
        },
        [this, ownDesk, seed = work_.seed] {
            finished_ = std::make_shared<const LessonDraft::Result>(
                LessonDraft::Result{seed, ownDesk, storedRuns(*results_)});
            keep(true);
            emit resultsChanged();
        });
    emit resultsChanged();
}

StudentResult LessonDocument::resultToHandIn() const {
    const StudentWork work = finishedWork();
    StudentResult result = studentResultOf(*given_, work);
    if (work.seed == given_->treatments.front().desk.seed &&
        work.seed != seedOfStudent(work.name)) {
        throw InputError(phrase("these runs had the seed that everyone starts with; run the lesson "
                                "again with your own"));
    }
    return result;
}

StudentWork LessonDocument::finishedWork() const {
    StudentWork whole = work_;
    if (finished_) {
        whole.seed = finished_->seed;
        whole.runs = *results_;
    }
    return whole;
}

} // namespace morpheme
