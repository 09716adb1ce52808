#pragma once

#include "core/lessons/class_results.h"
#include "editors/desk_document.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;
class QTabWidget;

namespace morpheme {

class ErrorLabel;
class Plot;

/// Gathers what a class has handed in. It stores nothing but what the teacher saves.
class ClassDialog : public QDialog {
    Q_OBJECT

public:
    ClassDialog(DeskDocument& document, QWidget* window);

    /// Files and folders, which join those that it has.
    void gather(const QStringList& paths);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* addButtons();
    void showResults();
    void save(const QString& name, const std::function<std::string(const std::string&)>& bytes);

    DeskDocument& document_;
    std::vector<std::string> paths_;
    std::shared_ptr<const ClassResults> all_ = std::make_shared<const ClassResults>();
    Jobs reading_;
    QLabel* title_;
    QLabel* summary_;
    QTabWidget* tabs_;
    Plot* plot_;
    QTableWidget* votes_;
    QTableWidget* table_;
    QPlainTextEdit* problems_;
    ErrorLabel* notice_;
    QList<QPushButton*> needResults_;
};

} // namespace morpheme
