#pragma once

#include "core/runtime/background_player.h"
#include "core/spotlights/spotlights_file.h"

namespace morpheme {

using SpotlightsPtr = std::shared_ptr<const spotlights::SpotlightsSimulation>;

/// Runs the spotlights in the background, at up to 60 frames a second.
class SpotlightsRunner : public BackgroundPlayer {
    Q_OBJECT

public:
    SpotlightsRunner() : BackgroundPlayer(60) {}

    void start(spotlights::SpotlightsFile file);
    void retune(const spotlights::Settings& settings);

    void setStepsPerFrame(int steps) { stepsPerFrame_ = steps; }
    /// To the start of the next generation.
    void finishGeneration();

    bool hasStarted() const { return live_ != nullptr; }
    /// Null until the first frame.
    const SpotlightsPtr& simulation() const { return shown_; }

signals:
    void changed();

private:
    struct Live;

    void playFrames(int due) override;
    void change(std::function<void(Live&, const Jobs::Context&)> work);

    std::shared_ptr<Live> live_; ///< the jobs' thread alone looks inside
    SpotlightsPtr shown_;
    int stepsPerFrame_ = 1;
};

} // namespace morpheme
