#pragma once

#include "editors/experiments/sweep_job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace morpheme {

class Plot;

/// One measure of a sweep: over time, treatment by treatment, and run by run.
class ResultsView : public QWidget {
    Q_OBJECT

public:
    /// The actions become buttons over the runs.
    ResultsView(QAction* openRun, QAction* openReport, QWidget* parent = nullptr);

    void showNews(const std::shared_ptr<const SweepResults>& news);
    /// The number of the selected run, or else of the first.
    std::optional<int> currentRun() const;

private:
    static QString plotTitle();
    void refresh();
    void fillFindings();
    void fillRuns();

    std::shared_ptr<const SweepResults> news_;
    QLabel* question_;
    QComboBox* measure_;
    Plot* plot_;
    QTableWidget* findings_;
    QTableWidget* runs_;
};

} // namespace morpheme
