#pragma once

#include "core/mind/rules.h"

#include <QWidget>

class QPlainTextEdit;

namespace morpheme {

class ErrorLabel;

/// The rules as text, one on each line. They change as soon as every line can be read.
class RuleTextEdit : public QWidget {
    Q_OBJECT

public:
    explicit RuleTextEdit(QWidget* parent = nullptr);

    /// Leaves the text alone if it already says this.
    void showRules(const RuleBook& book);

signals:
    void changed(const std::vector<morpheme::Rule>& rules, bool continued);

private:
    void read();

    std::optional<RuleBook> book_;
    QPlainTextEdit* text_;
    ErrorLabel* notice_;
    bool typing_ = false;
};

} // namespace morpheme
