#pragma once

#include "editors/experiments/experiment_draft.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QTableWidget;

namespace morpheme {

class Notice;

/// What is compared: the control, the treatments, the grid, and the settings that they all share.
class TreatmentTable : public QWidget {
    Q_OBJECT

public:
    explicit TreatmentTable(ExperimentDraft& draft, QWidget* parent = nullptr);

private:
    void showDraft();
    void showSetting();
    void commit(int line, int field, const QString& text);
    void add(bool toGrid);
    void removeCurrent();

    ExperimentDraft& draft_;
    QTableWidget* table_;
    QComboBox* key_;
    QLineEdit* values_;
    Notice* notice_;
};

} // namespace morpheme
