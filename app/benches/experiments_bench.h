#pragma once

#include "app/benches/file_bench.h"
#include "editors/experiments/experiment_document.h"
#include "editors/experiments/sweep_job.h"

class QLabel;
class QProgressBar;

namespace morpheme {

class ErrorLabel;
class ResultsView;

/// An experiment's form, its progress and its results.
class ExperimentsBench : public FileBench {
    Q_OBJECT

public:
    ExperimentsBench(DeskDocument& desk, ExperimentDocument& draft, SweepJob& job);

    /// Opens what `read` returns, once nothing would be lost.
    void take(const std::function<Experiment()>& read, const QString& path);
    void whenSafeToQuit(const Then& then) override;

signals:
    /// The user wants to see this run.
    void opened(const morpheme::Subject& subject, std::uint64_t seed, double length);

private:
    QLayout* addFileActions(QMenu* menu);
    QLayout* addRunActions(QMenu* menu);
    void showProgress(double share, double secondsLeft);
    void showJob();

    DeskDocument& desk_;
    ExperimentDocument& draft_;
    SweepJob& job_;
    QAction* run_ = nullptr;
    QAction* pause_ = nullptr;
    QAction* cancel_ = nullptr;
    QAction* openRun_ = nullptr;
    QAction* openReport_ = nullptr;
    QAction* openFolder_ = nullptr;
    QProgressBar* progress_;
    QLabel* status_;
    ErrorLabel* notice_;
    ResultsView* results_ = nullptr;
};

} // namespace morpheme
