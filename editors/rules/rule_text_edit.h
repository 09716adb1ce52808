#pragma once

#include "core/mind/rules.h"
#include "editors/text_fields.h"

#include <QWidget>

class QPlainTextEdit;

namespace morpheme {

class ErrorLabel;

/// The rules as text, one on each line. They change as soon as every line can be read.
class RuleTextEdit : public QWidget {
    Q_OBJECT

public:
    explicit RuleTextEdit(QWidget* parent = nullptr);

    /// Shows `draft` if there is one, and else the rules. Leaves the text alone if it already says
    /// that.
    void showRules(const RuleBook& book, const std::optional<std::string>& draft);

signals:
    void changed(const std::vector<morpheme::Rule>& rules, bool continued);
    /// The text has changed, and a line of it cannot be read.
    void drafted(const std::string& text, bool continued);

private:
    /// Marks the lines at fault, and is empty if there are any.
    std::optional<std::vector<Rule>> parse();
    void read();

    RuleBook book_;
    QPlainTextEdit* text_;
    ErrorLabel* notice_;
    TypingStep step_;
};

} // namespace morpheme
