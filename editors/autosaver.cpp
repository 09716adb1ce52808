#include "editors/autosaver.h"

#include <QPointer>

namespace morpheme {

Autosaver::Autosaver(Session& session, QString folder)
    : session_(session), folder_(std::move(folder)) {
    connect(&session, &Session::performed, this, [this] { changed_ = true; });
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        changed_ = std::exchange(tick_, frame->sample.tick) != frame->sample.tick || changed_;
    });
    connect(&timer_, &QTimer::timeout, this, &Autosaver::saveNow);
    timer_.start(std::chrono::minutes(1));
}

Autosaver::~Autosaver() {
    jobs_.start(
        [this](const Jobs::Context& /*job*/) {
            if (own_) {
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

void Autosaver::write(bool thenDrop) {
    changed_ = false;
    writing_ = true;
    session_.takeSnapshot([this, thenDrop, alive = QPointer(this)](const SnapshotPtr& snapshot) {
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
            job.post([this] {
                writing_ = warned_ = false;
                emit saved();
            });
        };
        jobs_.start(work, [this](const QString& cause) {
            writing_ = false;
            changed_ = true;
            if (!std::exchange(warned_, true)) {
                emit failed(cause);
            }
        });
    });
}

void Autosaver::lookForAbandoned() {
    const auto work = [this](const Jobs::Context& job) {
        abandoned_ = Autosave::findAbandoned(folder_);
        if (abandoned_) {
            job.post([this, run = std::make_shared<Run>(abandoned_->recover())] {
                emit found({run, LoadedRun::From::Autosave});
            });
        }
    };
    jobs_.start(work, [this](const QString& cause) { emit foundDamaged(cause); });
}

} // namespace morpheme
