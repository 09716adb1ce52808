#pragma once

#include "core/runtime/simulation.h"

#include <QThread>

#include <map>

namespace morpheme {

/// The window's end of the simulation thread. No call waits for the world.
class Session : public QObject {
    Q_OBJECT

public:
    Session();
    ~Session() override;

    void start(const RunPtr& run, bool paused);
    void setPaused(bool paused);
    void setSpeed(double speed);
    double speed() const { return speed_; }
    /// At `speed`, and then it pauses.
    void runUntil(Tick tick, double speed = Simulation::flatOut);
    void setSmallView(bool small);
    void step();
    void seek(Tick tick);
    /// The same, but it may lie beyond all that has been run.
    void skipTo(Tick tick);
    /// Pauses, and seeks.
    void pauseAt(Tick tick);
    /// It pauses when news of one of these kinds comes.
    void pauseAtNews(const std::vector<NewsItem::Kind>& kinds);
    void select(CreatureId id);

    /// Before the first run, a command waits for it.
    void perform(const Command& command);
    /// The same; returns a ticket for revert().
    int performRevertibly(const Command& command);
    /// Takes a command back, or does it again if it has been taken back.
    void revert(int ticket);
    /// Goes to the other side of a fork: first the run as it was before, and then back again.
    void crossFork(int fork);
    /// Frees the side that is not in use.
    void forgetFork(int fork);
    /// How many commands have been sent. A fork has the number of the one that made it.
    int commandsSent() const { return asked_; }
    /// Whether the latest frame shows what came of every command and of the last start().
    bool isUpToDate() const {
        return frame_ && frame_->run == number_ && frame_->answered == asked_;
    }

    /// `use` gets null before the first run.
    void takeSnapshot(std::function<void(const SnapshotPtr&)> use);

    /// The latest; null until the first comes.
    const FramePtr& frame() const { return frame_; }
    int runNumber() const { return number_; }

signals:
    void frameChanged(const morpheme::FramePtr& frame);
    void performed();
    /// At `tick`, which ended a future that reached `horizon`.
    void forked(int fork, morpheme::Tick tick, morpheme::Tick horizon);
    void failed(const QString& cause);
    void diedOut();
    void pausedAtNews(const morpheme::NewsItem& item);

private:
    void send(const Command& command, int ticket);

    template <typename Slot, typename... Arguments>
    void call(Slot slot, const Arguments&... arguments) {
        QMetaObject::invokeMethod(simulation_, [simulation = simulation_, slot, arguments...] {
            (simulation->*slot)(arguments...);
        });
    }

    QThread thread_;
    Simulation* simulation_;
    int number_ = 0;
    FramePtr frame_;
    std::vector<std::pair<Command, int>> early_;
    int asked_ = 0;
    double speed_ = 1;
    int tickets_ = 0;
    std::map<int, std::function<void(const SnapshotPtr&)>> awaited_;
};

} // namespace morpheme
