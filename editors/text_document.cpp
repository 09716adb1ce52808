#include "editors/text_document.h"

#include "core/base/error.h"

#include <QSettings>
#include <QUndoStack>

namespace morpheme {

class TextDocument::Swap final : public QUndoCommand {
public:
    Swap(const QString& label, TextDocument& draft, std::string other, bool continued)
        : QUndoCommand(label), draft_(draft), other_(std::move(other)), continued_(continued) {}

    void redo() override {
        std::swap(draft_.text_, other_);
        draft_.remember();
        emit draft_.changed();
    }
    void undo() override { redo(); }

    int id() const override { return 2; }
    bool mergeWith(const QUndoCommand* next) override {
        const auto* const swap = static_cast<const Swap*>(next);
        return swap->continued_ && &swap->draft_ == &draft_ && next->text() == text();
    }

private:
    TextDocument& draft_;
    std::string other_;
    bool continued_;
};

TextDocument::TextDocument(QUndoStack& undoStack, QString key, std::string usual,
                           const std::function<void(const std::string&)>& check)
    : undoStack_(undoStack), key_(std::move(key)),
      text_(QSettings().value(key_).toString().toStdString()) {
    QSettings settings;
    stored_.insert({}, usual);
    try {
        if (text_.empty()) {
            text_ = usual;
        }
        check(text_);
    } catch (const InputError&) {
        // A newer version wrote it, and may yet want it.
        settings.setValue(key_ + "Unreadable", QString::fromStdString(text_));
        text_ = std::move(usual);
    }
    if (settings.value(key_ + "Stored").toBool()) {
        stored_.insert({}, text_);
    }
    PendingEntries::Texts texts;
    const QVariantMap kept = settings.value(key_ + "Entries").toMap();
    for (auto entry = kept.begin(); entry != kept.end(); ++entry) {
        texts[entry.key()] = entry->toString();
    }
    entries_.replace(texts);
    connect(&entries_, &PendingEntries::changed, this, &TextDocument::remember);
}

void TextDocument::edit(const QString& label, std::string text, bool continued) {
    if (text != text_) {
        path_ = path();
        undoStack_.push(new Swap(label, *this, std::move(text), continued));
    }
}

QString TextDocument::path() const {
    // What was there before the file was opened does not belong in it.
    return undoStack_.index() < openedAt_ ? QString() : path_;
}

void TextDocument::markOpened(const QString& path) {
    openedAt_ = undoStack_.index();
    path_ = path;
    stored_.insert(path, text_);
    entries_.replace({});
    remember();
}

void TextDocument::markSaved(const QString& path, const std::string& text) {
    openedAt_ = path == this->path() ? openedAt_ : 0;
    path_ = path;
    stored_.remove(path);
    stored_.insert(path, text);
    remember();
    emit saved();
}

bool TextDocument::isModified() const {
    return !isStored({}) || (!path().isEmpty() && !stored_.contains(path(), text_));
}

bool TextDocument::isStored(const Covers& covers) const {
    return std::ranges::any_of(stored_, [&](const std::string& stored) {
        return covers ? covers(stored) : stored == text_ && entries_.all().isEmpty();
    });
}

bool TextDocument::isRemembered() const {
    return QSettings().value(key_).toString().toStdString() == text_;
}

void TextDocument::whenSafeToReplace(const Then& then, const Covers& covers) {
    if (isStored(covers)) {
        then();
    } else {
        emit atRisk(then);
    }
}

void TextDocument::remember() {
    QVariantMap kept;
    for (auto entry = entries_.all().begin(); entry != entries_.all().end(); ++entry) {
        kept[entry.key()] = *entry;
    }
    QSettings settings;
    settings.setValue(key_, QString::fromStdString(text_));
    settings.setValue(key_ + "Stored", isStored({}));
    settings.setValue(key_ + "Entries", kept);
    emit storageChanged();
}

} // namespace morpheme
