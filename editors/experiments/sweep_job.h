#pragma once

#include "core/experiment/summary.h"
#include "core/runtime/jobs.h"

namespace morpheme {

/// What a sweep has found so far.
struct SweepResults {
    static constexpr std::size_t mostListed = 5000;

    std::shared_ptr<const SweepPlan> plan;
    QString folder;
    Summary summary;
    std::vector<RunResult> runs; ///< the first, each with only its last moment
};

/// Runs one sweep at a time in the background.
class SweepJob : public QObject {
    Q_OBJECT

public:
    /// Each experiment gets a folder of its own under `root`, so running one again goes on with it.
    void start(const Experiment& experiment, const QString& root);
    void setPaused(bool paused);
    /// The finished runs are kept, and the tables written.
    void cancel() { cancelled_ = true; }

    bool isRunning() const { return running_; }
    bool isPaused() const { return paused_; }
    /// Null before the first sweep.
    const std::shared_ptr<const SweepResults>& news() const { return news_; }

signals:
    /// `secondsLeft` is negative until it can be told.
    void progressed(double share, double secondsLeft);
    /// The news, or whether it runs or is paused.
    void changed();
    void failed(const QString& cause);

private:
    void work(const Jobs::Context& job, const std::shared_ptr<const SweepPlan>& plan,
              const QString& root);

    std::shared_ptr<const SweepResults> news_;
    bool running_ = false;
    std::atomic<bool> paused_ = false;
    std::atomic<bool> cancelled_ = false;
    Jobs jobs_;
};

} // namespace morpheme
