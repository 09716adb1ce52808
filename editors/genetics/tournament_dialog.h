#pragma once

#include "core/experiment/tournament.h"
#include "editors/background_runs.h"
#include "editors/desk_document.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace morpheme {

class DeskOverview;
class ErrorLabel;

/// A tournament on a copy of the open desk: its first run live, and the others in the background.
class TournamentDialog : public QDialog {
    Q_OBJECT

public:
    TournamentDialog(DeskDocument& document, QWidget* window);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* entryForm();
    void addFiles(const QStringList& paths);
    void start();
    void showRanking();

    DeskDocument& document_;
    std::vector<Entrant> fromFiles_;
    std::vector<Entrant> entrants_; ///< of the tournament that has begun
    TournamentResult result_;
    std::vector<std::size_t> order_; ///< of the entrants in the table
    std::vector<std::vector<std::string>> rows_;
    Session session_;
    BackgroundRuns runs_;
    QPlainTextEdit* words_;
    QLabel* files_;
    QSpinBox* minutes_;
    QSpinBox* seeds_;
    QPushButton* save_;
    ErrorLabel* notice_;
    DeskOverview* overview_;
    QTableWidget* ranking_;
    QLabel* verdict_;
};

} // namespace morpheme
