#pragma once

#include "core/runtime/jobs.h"

#include <QElapsedTimer>
#include <QTimer>

namespace morpheme {

/// Steps a model on another thread, a frame at a time. One frame is in flight at a time.
class BackgroundPlayer : public QObject {
    Q_OBJECT

public:
    void setRunning(bool running);

signals:
    void failed(const QString& cause);

protected:
    /// Runs in the background, and returns what to do with its result on this object's thread.
    using Work = std::function<Jobs::Reply(const Jobs::Context&)>;

    explicit BackgroundPlayer(int framesPerSecond);

    /// Asks for the next frame. `due` is how many have fallen due since the last call, at least 1.
    virtual void playFrames(int due) = 0;
    /// The work holds a share in all that it touches, since it may outlast the derived object.
    void perform(Work work);
    /// Nothing more is heard of the work so far.
    void dropWork();

private:
    int inFlight_ = 0;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
    Jobs jobs_;
};

} // namespace morpheme
