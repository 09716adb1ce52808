#pragma once

#include "editors/design_document.h"

#include <QWidget>

class QLineEdit;
class QTableWidget;

namespace morpheme {

class ErrorLabel;

/// The scenario's founders: word, number, place and mind.
class FounderTable : public QWidget {
    Q_OBJECT

public:
    explicit FounderTable(DesignDocument& document, QWidget* parent = nullptr);

private:
    void showDesign();
    void commit(int group, int field, const QString& text);

    DesignDocument& document_;
    std::optional<std::pair<std::vector<Founders>, QStringList>> shown_;
    QTableWidget* table_;
    QLineEdit* word_;
    ErrorLabel* notice_;
};

} // namespace morpheme
