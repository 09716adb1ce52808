#include "editors/spotlights/spotlights_runner.h"

#include "core/base/stopwatch.h"

namespace morpheme {

struct SpotlightsRunner::Live {
    spotlights::SpotlightsSimulation simulation{spotlights::Settings()};
    Workers workers;
};

void SpotlightsRunner::playFrames(int due) {
    // Slow drawing costs frames, and not steps.
    constexpr int mostCaughtUp = 6;
    change([steps = std::min(due, mostCaughtUp) * stepsPerFrame_](Live& live,
                                                                  const Jobs::Context& /*job*/) {
        // A frame is cut short rather than late; the steps themselves are the same.
        const Stopwatch stopwatch;
        for (int step = 0; step < steps && stopwatch.seconds() < 0.05; ++step) {
            live.simulation.step(live.workers);
        }
    });
}

void SpotlightsRunner::start(spotlights::SpotlightsFile file) {
    dropWork();
    live_ = live_ ? live_ : std::make_shared<Live>();
    change([file = std::move(file)](Live& live, const Jobs::Context& /*job*/) {
        live.simulation = file.simulation();
    });
}

void SpotlightsRunner::retune(const spotlights::Settings& settings) {
    change(
        [settings](Live& live, const Jobs::Context& /*job*/) { live.simulation.retune(settings); });
}

void SpotlightsRunner::finishGeneration() {
    change([](Live& live, const Jobs::Context& job) {
        do {
            live.simulation.step(live.workers);
        } while (live.simulation.state().step > 0 && !job.cancelled());
    });
}

void SpotlightsRunner::change(std::function<void(Live&, const Jobs::Context&)> work) {
    if (!live_) {
        return;
    }
    perform([this, live = live_, work = std::move(work)](const Jobs::Context& job) {
        work(*live, job);
        return [this,
                copy = std::make_shared<const spotlights::SpotlightsSimulation>(live->simulation)] {
            shown_ = copy;
            emit changed();
        };
    });
}

} // namespace morpheme
