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
        QSettings().setValue(draft_.key_, QString::fromStdString(draft_.text_));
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
    try {
        if (text_.empty()) {
            text_ = usual;
        }
        check(text_);
    } catch (const InputError&) {
        text_ = std::move(usual);
    }
}

void TextDocument::edit(const QString& label, std::string text, bool continued) {
    if (text != text_) {
        undoStack_.push(new Swap(label, *this, std::move(text), continued));
    }
}

} // namespace morpheme
