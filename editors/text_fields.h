#pragma once

#include "editors/pending_entries.h"

#include <QElapsedTimer>

class QLineEdit;
class QPlainTextEdit;
class QTableWidget;
class QWidget;

// How fields, cells and texts keep what was typed in them until it is accepted.
namespace morpheme {

/// Links every named field, text and table under `page` with `entries`, both ways. `prefix` keeps
/// apart the pages that share them.
void keepEntries(QWidget& page, PendingEntries& entries, const QString& prefix = {});

/// Has the field in hand offer its text, as leaving it would.
void finishTyping();

/// `accept` gets the text when typing ends, and returns whether it took it.
void whenEntered(QLineEdit* field, const std::function<bool(const QString&)>& accept);

/// What was refused stays in the cell until `value` itself changes.
void showCell(QTableWidget& table, int row, int column, const QString& value);
/// The next showCell replaces what was typed there.
void markAccepted(QTableWidget& table, int row, int column);

/// Call it from textChanged.
void markRefused(QPlainTextEdit& edit, bool refused);

/// Changes only what differs, so that after Undo the cursor stands at the change.
void replaceText(QPlainTextEdit& edit, const QString& text);

/// Typing is one step for Undo until it pauses.
class TypingStep {
public:
    /// Call it for each change.
    bool continues();
    void end() { sinceKey_.invalidate(); }

private:
    QElapsedTimer sinceKey_;
};

} // namespace morpheme
