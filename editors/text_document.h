#pragma once

#include "editors/pending_entries.h"

#include <functional>
#include <string>

class QUndoStack;

namespace morpheme {

/// A bench's open file, as text. Its changes can be undone, and it is remembered for the next
/// start, so nothing is lost by quitting.
class TextDocument : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;
    /// Whether a stored text has all that is about to be replaced.
    using Covers = std::function<bool(const std::string& stored)>;

    /// `key` is the kind of its file. `check` throws an InputError for a remembered text that can
    /// no longer be read.
    TextDocument(QUndoStack& undoStack, QString key, std::string usual,
                 const std::function<void(const std::string&)>& check);

    const QString& key() const { return key_; }
    const std::string& text() const { return text_; }
    QUndoStack& undoStack() const { return undoStack_; }
    PendingEntries& entries() { return entries_; }
    /// One step, or with `continued` more of the last step of that label.
    void edit(const QString& label, std::string text, bool continued = false);

    /// Where Save writes; empty if it has to ask.
    QString path() const;
    /// The present text has just come from this file, or from an example if the path is empty.
    void markOpened(const QString& path);
    void markSaved(const QString& path, const std::string& text);
    /// Whether the text differs from its file's or, if it has none, from every example's.
    bool isModified() const;
    /// Whether the next start will bring it back, which another window may have undone.
    bool isRemembered() const;

    /// Calls `then` at once if nothing would be lost, and else leaves it to atRisk().
    void whenSafeToReplace(const Then& then, const Covers& covers = {});

signals:
    void changed();
    /// Its path, or whether it is modified.
    void storageChanged();
    void saved();
    /// The user must be asked before `then` is called.
    void atRisk(const morpheme::TextDocument::Then& then);

protected:
    bool isStored(const Covers& covers) const;
    void forgetPath() { path_.clear(); }

private:
    class Swap;

    void remember();

    QUndoStack& undoStack_;
    QString key_;
    std::string text_;
    PendingEntries entries_;
    QString path_;
    int openedAt_ = 0;                       ///< the step that opened path_
    QMultiMap<QString, std::string> stored_; ///< by path
};

} // namespace morpheme
