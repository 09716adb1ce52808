#include "core/runtime/paddock.h"

#include "core/base/clock.h"

namespace morpheme {

Paddock::Paddock() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(1000 / ticksPerSecond);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (!waiting_ && ticksLeft_ > 0) {
            step(std::min(ticksPerStep_, ticksLeft_));
        }
    });
}

void Paddock::start(std::vector<Walker> walkers, int lastTick) {
    jobs_.cancel();
    heat_ = std::make_shared<Heat>(std::move(walkers));
    grip_.reset();
    ticksLeft_ = lastTick > 0 ? lastTick : std::numeric_limits<int>::max() - 1;
    step(0);
}

void Paddock::setRunning(bool running) {
    if (running) {
        timer_.start();
    } else {
        timer_.stop();
    }
}

void Paddock::step(int ticks) {
    waiting_ = true;
    ticksLeft_ -= ticks;
    const auto work = [this, ticks, heat = heat_, grip = grip_](const Jobs::Context& job) {
        for (int i = 0; i < ticks; ++i) {
            heat->step(grip);
        }
        job.post([this, strides = heat->strides()] {
            waiting_ = false;
            emit moved(strides);
        });
    };
    jobs_.start(work, [this](const QString& /*cause*/) { ticksLeft_ = 0; });
}

} // namespace morpheme
