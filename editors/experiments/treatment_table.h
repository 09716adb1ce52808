#pragma once

#include "editors/experiments/experiment_document.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QTableWidget;

namespace morpheme {

class ErrorLabel;

/// What is compared: the control, the treatments, the grid, and the settings that they all share.
class TreatmentTable : public QWidget {
    Q_OBJECT

public:
    explicit TreatmentTable(ExperimentDocument& draft, QWidget* parent = nullptr);

private:
    void showDraft();
    void showSetting();
    void commit(int line, int field, const QString& text);
    void add(bool toGrid);
    void removeCurrent();

    ExperimentDocument& draft_;
    QTableWidget* table_;
    QComboBox* key_;
    QLineEdit* values_;
    ErrorLabel* notice_;
};

} // namespace morpheme
