#include "editors/genetics/lesson_document.h"

#include <QSettings>

namespace morpheme {
namespace {

constexpr std::array keptTexts{std::pair("reason", &StudentWork::reason),
                               std::pair("conclusion", &StudentWork::conclusion),
                               std::pair("name", &StudentWork::name)};

QString settingFor(const Lesson& lesson, const char* text) {
    return QString("lessons/%1/%2").arg(lesson.key.c_str(), text);
}

} // namespace

LessonDocument::LessonDocument(DeskDocument& desk) : desk_(desk) {
    connect(&runs_, &BackgroundRuns::failed, &desk, &DeskDocument::failed);
}

void LessonDocument::open(const Lesson& lesson) {
    desk_.prepare([desk = lesson.treatments.front().desk] { return desk; },
                  [this, lesson] { begin(lesson); });
}

void LessonDocument::begin(const Lesson& lesson) {
    close();
    lesson_ = shipped_ = std::make_shared<const Lesson>(lesson);
    work_ = {.seed = lesson.treatments.front().desk.seed};
    for (const auto& [key, text] : keptTexts) {
        work_.*text = QSettings().value(settingFor(lesson, key)).toString().toStdString();
    }
    emit opened();
}

void LessonDocument::close() {
    runs_.cancel();
    results_ = std::make_shared<const LessonRuns>();
    finished_ = false;
    shipped_.reset();
    if (std::exchange(lesson_, nullptr)) {
        emit opened();
    }
}

void LessonDocument::setWork(StudentWork work) {
    for (const auto& [key, text] : keptTexts) {
        if (lesson_ && work.*text != work_.*text) {
            QSettings().setValue(settingFor(*lesson_, key), QString::fromStdString(work.*text));
        }
    }
    work_ = std::move(work);
}

void LessonDocument::run() {
    DesignDocument& design = desk_.design();
    design.edit(tr("Set the Seed"), [this](Design& next) { next.scenario.seed = work_.seed; });
    const FramePtr& frame = desk_.session().frame();
    if (frame->horizon == 0 && design.finished() == shipped_->treatments.front().desk &&
        !desk_.hasUnsavedRun()) {
        startRuns();
    } else {
        // A run of the lesson itself comes again from its seed.
        const Drafts drafts = design.drafts();
        desk_.startAgainThen([this] { startRuns(); }, frame->horizon <= shipped_->ticks() &&
                                                          drafts.released.empty() &&
                                                          drafts.thawed.empty());
    }
}

void LessonDocument::startRuns() {
    constexpr double secondsToWatch = 20;
    if (!shipped_) {
        return;
    }
    auto lesson = std::make_shared<Lesson>(*shipped_);
    Scenario own = desk_.design().finished();
    own.seed = lesson->treatments.front().desk.seed;
    if (std::ranges::count(lesson->treatments, own, &Lesson::Treatment::desk) == 0) {
        lesson->treatments.push_back({tr("My desk").toStdString(), std::move(own)});
    }
    lesson_ = lesson;
    results_ = std::make_shared<const LessonRuns>();
    finished_ = false;
    resultSeed_ = work_.seed;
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
        [this] {
            finished_ = true;
            emit resultsChanged();
        });
    emit resultsChanged();
}

StudentWork LessonDocument::finishedWork() const {
    StudentWork whole = work_;
    whole.seed = resultSeed_;
    whole.runs = finished_ ? *results_ : LessonRuns();
    return whole;
}

} // namespace morpheme
