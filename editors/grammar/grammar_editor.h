#pragma once

#include "core/grammar/sheet.h"
#include "editors/draft.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QSlider;

namespace morpheme {

class Notice;

grammar::Sheet sheetIn(const std::string& text);

/// The start, the productions and the number of rewrites of a draft. A fault is marked as it is
/// typed.
class GrammarEditor : public QWidget {
    Q_OBJECT

public:
    explicit GrammarEditor(Draft& draft);

    /// Of a fault that only shows when the body is built.
    void tell(const QString& cause);
    void showCommands(const QString& commands);

private:
    void showDraft();
    void store(const QString& label);
    void markFault(const grammar::Sheet& sheet);

    Draft& draft_;
    QPlainTextEdit* start_;
    QPlainTextEdit* productions_;
    QSlider* rewrites_;
    QLabel* count_;
    Notice* notice_;
    QPlainTextEdit* commands_;
    bool storing_ = false;
    bool continued_ = false;
};

} // namespace morpheme
