#pragma once

#include "core/gait/heat.h"
#include "core/runtime/jobs.h"

#include <QTimer>

namespace morpheme {

/// Steps a heat in the background, at the desk's own pace. One step is in flight at a time.
class Paddock : public QObject {
    Q_OBJECT

public:
    Paddock();

    /// It stops after `lastTick`, if that is not 0.
    void start(std::vector<Walker> walkers, int lastTick = 0);
    void setRunning(bool running);
    void setGrip(const std::optional<Grip>& grip) { grip_ = grip; }
    void setTicksPerStep(int ticks) { ticksPerStep_ = ticks; }

signals:
    void moved(const morpheme::Strides& strides);

private:
    void step(int ticks);

    std::shared_ptr<Heat> heat_; ///< the jobs' thread alone looks inside
    std::optional<Grip> grip_;
    int ticksPerStep_ = 1;
    int ticksLeft_ = 0;
    bool waiting_ = false;
    QTimer timer_;
    Jobs jobs_;
};

} // namespace morpheme
