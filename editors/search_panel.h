#pragma once

#include "core/runtime/search_job.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;

namespace morpheme {

class Plot;

/// A search's buttons and its fitness chart.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// `starters` begin a search, and are switched off during one. Pause and Stop are its own
    /// actions, which have no shortcuts yet.
    SearchPanel(SearchJob& search, QList<QAction*> starters, const QString& unit);

    QAction* pauseAction() const { return pause_; }
    QAction* stopAction() const { return stop_; }

private:
    void showState();

    SearchJob& search_;
    QList<QAction*> starters_;
    QAction* pause_;
    QAction* stop_;
    QProgressBar* progress_;
    Plot* plot_;
    QTimer refresh_;
};

} // namespace morpheme
