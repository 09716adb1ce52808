#include "editors/autosaver.h"

#include <QPointer>

namespace morpheme {

Autosaver::Autosaver(DeskDocument& document, QString folder)
    : document_(document), folder_(std::move(folder)) {
    using namespace std::chrono_literals;
    const Session& session = document.session();
    connect(&document.design(), &DesignDocument::edited, this, [this] {
        changed_ = true;
        timer_.start(std::min<std::chrono::milliseconds>(5s, timer_.remainingTimeAsDuration()));
    });
    connect(&session, &Session::performed, this, [this] { changed_ = true; });
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        changed_ = std::exchange(tick_, frame->sample.tick) != frame->sample.tick || changed_;
    });
    connect(&timer_, &QTimer::timeout, this, [this] {
        timer_.start(1min);
        saveNow();
    });
    timer_.start(1min);
}

Autosaver::~Autosaver() {
    jobs_.start(
        [this](const Jobs::Context& /*job*/) {
            if (own_ && !keeping_) {
                own_->discard();
            }
        },
        {});
}

void Autosaver::saveNow() {
    if (changed_ && !writing_) {
        write(false);
    }
}

void Autosaver::dropAbandoned() {
    write(true);
}

void Autosaver::saveForNextStart(const std::function<void()>& then) {
    keeping_ = true;
    write(false, then);
}

void Autosaver::write(bool thenDrop, const std::function<void()>& then) {
    changed_ = false;
    writing_ = true;
    document_.takeSnapshot([=, this, alive = QPointer(this)](const SnapshotPtr& snapshot) {
        if (!alive) {
            return;
        }
        const auto work = [=, this](const Jobs::Context& job) {
            if (snapshot) {
                own_ = own_ ? own_ : Autosave::create(folder_);
                own_->write(*snapshot);
            }
            if (thenDrop && abandoned_) {
                std::exchange(abandoned_, nullptr)->discard();
            }
            job.post([this, then] {
                writing_ = warned_ = false;
                emit saved();
                if (then) {
                    then();
                }
            });
        };
        jobs_.start(work, [this, then](const QString& cause) {
            writing_ = false;
            changed_ = true;
            if (!std::exchange(warned_, true)) {
                emit failed(cause);
            }
            if (then) {
                then();
            }
        });
    });
}

void Autosaver::lookForAbandoned() {
    const auto work = [this](const Jobs::Context& job) {
        abandoned_ = Autosave::findAbandoned(folder_);
        if (abandoned_) {
            job.post(
                [this, run = std::make_shared<Run>(abandoned_->recover()),
                 host = abandoned_->otherHost()] { emit found({run, RunSource::Autosave}, host); });
        }
    };
    jobs_.start(work, [this](const QString& cause) { emit foundDamaged(cause); });
}

} // namespace morpheme
