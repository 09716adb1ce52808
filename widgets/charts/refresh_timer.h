#pragma once

#include "core/runtime/frame.h"

#include <QElapsedTimer>

namespace morpheme {

/// Says when a chart of the desk is worth making again.
class RefreshTimer {
public:
    /// While the desk runs, only after so many milliseconds.
    bool isDue(const Frame& frame, int milliseconds) const {
        const bool otherSubject = !since_.isValid() || frame.run != run_ ||
                                  frame.scenario != scenario_ || selectedIn(frame) != selected_;
        const bool changed = frame.history != history_ || frame.sample.tick != tick_;
        return otherSubject || (changed && (frame.paused || since_.elapsed() >= milliseconds));
    }

    /// The chart now shows this frame.
    void note(const Frame& frame) {
        run_ = frame.run;
        tick_ = frame.sample.tick;
        selected_ = selectedIn(frame);
        scenario_ = frame.scenario;
        history_ = frame.history;
        since_.start();
    }

private:
    static CreatureId selectedIn(const Frame& frame) {
        return frame.selected ? frame.selected->id : 0;
    }

    int run_ = 0;
    Tick tick_ = 0;
    CreatureId selected_ = 0;
    ScenarioPtr scenario_;
    std::shared_ptr<const HistorySnapshot> history_;
    QElapsedTimer since_;
};

} // namespace morpheme
