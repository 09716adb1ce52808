#include "editors/pending_entries.h"

namespace morpheme {

void PendingEntries::keep(const QString& name, const QString& text) {
    if (!texts_.contains(name) || texts_[name] != text) {
        texts_[name] = text;
        emit changed();
    }
}

void PendingEntries::drop(const QString& name) {
    if (texts_.remove(name) > 0) {
        emit changed();
    }
}

void PendingEntries::replace(Texts texts) {
    texts_ = std::move(texts);
    emit replaced();
}

} // namespace morpheme
