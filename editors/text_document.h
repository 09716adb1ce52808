#pragma once

#include <QObject>

#include <string>

class QUndoStack;

namespace morpheme {

/// A bench's open file, as text. Its changes can be undone, and it is remembered for the next
/// start, so nothing is lost by quitting.
class TextDocument : public QObject {
    Q_OBJECT

public:
    /// `check` throws an InputError for a remembered text that can no longer be read.
    TextDocument(QUndoStack& undoStack, QString key, std::string usual,
                 const std::function<void(const std::string&)>& check);

    const std::string& text() const { return text_; }
    /// One step, or with `continued` more of the last step of that label.
    void edit(const QString& label, std::string text, bool continued = false);

signals:
    void changed();

private:
    class Swap;

    QUndoStack& undoStack_;
    QString key_;
    std::string text_;
};

// Released names, which extensions may use.
using Draft = TextDocument;

} // namespace morpheme
