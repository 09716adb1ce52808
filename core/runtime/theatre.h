#pragma once

#include "core/runtime/jobs.h"
#include "core/spotlights/sheet.h"
#include <QElapsedTimer>
#include <QTimer>

namespace morpheme {

using ShowPtr = std::shared_ptr<const spotlights::Show>;

/// Runs the spotlights in the background, at up to 60 frames a second. One frame is in flight at a
/// time.
class Theatre : public QObject {
    Q_OBJECT

public:
    Theatre();

    void start(spotlights::Sheet sheet);
    void retune(const spotlights::Settings& settings);
    void setRunning(bool running);
    void setStepsPerFrame(int steps) { stepsPerFrame_ = steps; }
    /// To the start of the next generation.
    void finishGeneration();

    bool hasStarted() const { return backstage_ != nullptr; }
    /// Null until the first frame.
    const ShowPtr& show() const { return shown_; }

signals:
    void changed();
    void failed(const QString& cause);

private:
    struct Backstage;

    void perform(std::function<void(Backstage&, const Jobs::Context&)> work);

    std::shared_ptr<Backstage> backstage_; ///< the jobs' thread alone looks inside
    ShowPtr shown_;
    int stepsPerFrame_ = 1;
    int inFlight_ = 0;
    QTimer timer_;
    QElapsedTimer clock_;
    Jobs jobs_;
};

} // namespace morpheme
