#pragma once

#include "core/grammar/grammar_file.h"
#include "editors/text_document.h"
#include "editors/text_fields.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QSlider;

namespace morpheme {

class ErrorLabel;

grammar::GrammarFile grammarIn(const std::string& text);

/// The start, the productions and the number of rewrites of a draft. A fault is marked as it is
/// typed.
class GrammarEditor : public QWidget {
    Q_OBJECT

public:
    explicit GrammarEditor(TextDocument& draft);

    /// Of a fault that only shows when the body is built.
    void tell(const QString& cause);
    void showCommands(const QString& commands);

private:
    void showDraft();
    void store(const QString& label);
    void markFault(const grammar::GrammarFile& file);

    TextDocument& draft_;
    QPlainTextEdit* start_;
    QPlainTextEdit* productions_;
    QSlider* rewrites_;
    QLabel* count_;
    ErrorLabel* notice_;
    QPlainTextEdit* commands_;
    bool storing_ = false;
    TypingStep step_;
};

} // namespace morpheme
