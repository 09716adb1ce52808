#pragma once

#include "core/history/run.h"
#include "core/runtime/frame.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace morpheme {

using RunPtr = std::shared_ptr<Run>;
using SnapshotPtr = std::shared_ptr<const RunSnapshot>;

/// Owns the world on the simulation thread. Reach it only through queued calls to its slots.
class Simulation : public QObject {
    Q_OBJECT

public:
    /// A speed that means "as fast as it can".
    static constexpr double flatOut = 0;

    explicit Simulation(int threads = 0, Simd simd = Simd::Auto);

public slots:
    /// Takes over a run that nobody else holds. `number` tags all that it sends from now on.
    void start(int number, const morpheme::RunPtr& run, bool paused);
    void setPaused(bool paused);
    void setSpeed(double speed);
    /// Runs at a speed of its own until a tick, and then pauses. Pausing, seeking or a new speed
    /// ends it.
    void runUntil(morpheme::Tick tick, double speed);
    /// The view is so cheap to draw that it can have 60 frames a second at any speed.
    void setSmallView(bool small) { smallView_ = small; }
    void step();
    void seek(morpheme::Tick tick);
    /// The same, but it may lie beyond all that has been run.
    void skipTo(morpheme::Tick tick);
    /// It pauses when news of one of these kinds comes.
    void pauseAtNews(std::vector<morpheme::NewsItem::Kind> kinds) {
        awaitedNews_ = std::move(kinds);
    }
    void select(morpheme::CreatureId id);
    /// With a ticket other than 0, it keeps the command that would take this one back.
    void perform(const morpheme::Command& command, int ticket = 0);
    /// Takes that command back; a second call does it again, and so on.
    void revert(int ticket);
    /// Puts the run as it was before a fork in the place of this one, and pauses. A second call
    /// changes them back, and so on.
    void crossFork(int fork);
    void forgetFork(int fork) { branches_.erase(fork); }

    /// Answered by snapshotTaken with the same ticket.
    void takeSnapshot(int ticket);

    /// The view has the last frame, and is ready for another.
    void frameTaken();

signals:
    void frameReady(const morpheme::FramePtr& frame);
    void snapshotTaken(int ticket, const morpheme::SnapshotPtr& snapshot);
    void performed(int run);
    /// A command has ended a future. The fork has the number of that command among all answered.
    void forked(int run, int fork, morpheme::Tick tick, morpheme::Tick horizon);
    void failed(int run, const QString& cause);

    /// The last creature has died, and the desk has paused.
    void diedOut(int run);
    void pausedAtNews(int run, const morpheme::NewsItem& item);

private:
    /// The side of a fork that is not in use.
    struct Branch {
        RunSnapshot run;
        std::map<int, LoggedCommand> reversals;
        CreatureId selected = 0;
    };

    void refuseStep();
    void work();
    double speedNow() const { return stopAt_ ? speedToStop_ : speed_; }
    void runOn();
    bool isFrameDue() const;
    void catchUp();
    void advance(Tick ticks);
    void lookAtNews(Tick since);
    void changed();
    void publish();
    bool attempt(const std::function<void()>& action);

    Workers workers_;
    Simd simd_;
    QTimer timer_{this};
    QElapsedTimer clock_;
    QElapsedTimer sinceFrame_;
    RunPtr run_;
    int number_ = 0;
    bool paused_ = false;
    double speed_ = 1;
    std::optional<Tick> stopAt_;
    double speedToStop_ = flatOut;
    double owed_ = 0; ///< ticks
    std::optional<Tick> seeking_;
    bool approached_ = false;
    CreatureId selected_ = 0;
    int answered_ = 0;
    std::map<int, LoggedCommand> reversals_; ///< by ticket
    std::map<int, Branch> branches_;         ///< by fork
    MomentWatch moments_;
    std::vector<NewsItem::Kind> awaitedNews_;
    std::vector<Genes> firstGenes_;
    bool smallView_ = false;
    bool inFlight_ = false;
    bool stale_ = false;
    std::shared_ptr<const HistorySnapshot> history_;
    std::uint64_t historyRevision_ = 0;
    QElapsedTimer sinceHistory_;
    std::shared_ptr<const std::vector<LivingMind>> livingMinds_;
    QElapsedTimer sinceMinds_;
};

} // namespace morpheme
