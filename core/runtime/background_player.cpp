#include "core/runtime/background_player.h"

namespace morpheme {

BackgroundPlayer::BackgroundPlayer(int framesPerSecond) {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(1000 / framesPerSecond);
    connect(&timer_, &QTimer::timeout, this, [this, framesPerSecond] {
        if (inFlight_ == 0) {
            playFrames(std::max(
                1, qRound(static_cast<double>(sinceFrame_.restart()) * framesPerSecond / 1000)));
        }
    });
}

void BackgroundPlayer::setRunning(bool running) {
    if (running) {
        sinceFrame_.start();
        timer_.start();
    } else {
        timer_.stop();
    }
}

void BackgroundPlayer::perform(Work work) {
    ++inFlight_;
    jobs_.start(
        [this, work = std::move(work)](const Jobs::Context& job) {
            job.post([this, reply = work(job)] {
                --inFlight_;
                reply();
            });
        },
        [this](const QString& cause) {
            --inFlight_;
            emit failed(cause);
        });
}

void BackgroundPlayer::dropWork() {
    jobs_.cancel();
    inFlight_ = 0;
}

} // namespace morpheme
