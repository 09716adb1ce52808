#include "core/runtime/theatre.h"

#include "core/base/stopwatch.h"

namespace morpheme {

struct Theatre::Backstage {
    spotlights::Show show{spotlights::Settings()};
    Workers workers;
};

Theatre::Theatre() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(1000 / 60);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (inFlight_ > 0) {
            return;
        }
        // Slow drawing costs frames, and not steps.
        const auto frames =
            static_cast<int>(std::clamp<qint64>((clock_.restart() + 8) * 60 / 1000, 1, 6));
        perform([steps = frames * stepsPerFrame_](Backstage& stage, const Jobs::Context& /*job*/) {
            // A frame is cut short rather than late; the steps themselves are the same.
            const Stopwatch stopwatch;
            for (int step = 0; step < steps && stopwatch.seconds() < 0.05; ++step) {
                stage.show.step(stage.workers);
            }
        });
    });
}

void Theatre::start(spotlights::Sheet sheet) {
    jobs_.cancel();
    inFlight_ = 0;
    backstage_ = backstage_ ? backstage_ : std::make_shared<Backstage>();
    perform([sheet = std::move(sheet)](Backstage& stage, const Jobs::Context& /*job*/) {
        stage.show = sheet.show();
    });
}

void Theatre::retune(const spotlights::Settings& settings) {
    perform([settings](Backstage& stage, const Jobs::Context& /*job*/) {
        stage.show.retune(settings);
    });
}

void Theatre::finishGeneration() {
    perform([](Backstage& stage, const Jobs::Context& job) {
        do {
            stage.show.step(stage.workers);
        } while (stage.show.state().step > 0 && !job.cancelled());
    });
}

void Theatre::setRunning(bool running) {
    if (running) {
        clock_.start();
        timer_.start();
    } else {
        timer_.stop();
    }
}

void Theatre::perform(std::function<void(Backstage&, const Jobs::Context&)> work) {
    if (!backstage_) {
        return;
    }
    ++inFlight_;
    jobs_.start(
        [this, stage = backstage_, work = std::move(work)](const Jobs::Context& job) {
            work(*stage, job);
            job.post([this, show = std::make_shared<const spotlights::Show>(stage->show)] {
                --inFlight_;
                shown_ = show;
                emit changed();
            });
        },
        [this](const QString& cause) {
            --inFlight_;
            emit failed(cause);
        });
}

} // namespace morpheme
