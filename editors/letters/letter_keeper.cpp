#include "editors/letters/letter_keeper.h"

#include "core/letters/alphabet_file.h"

namespace morpheme {

LetterKeeper::LetterKeeper(DesignDocument& document, QObject* parent)
    : QObject(parent), document_(document) {
    pause_.setSingleShot(true);
    pause_.setInterval(400);
    connect(&pause_, &QTimer::timeout, this, &LetterKeeper::store);
    connect(&document, &DesignDocument::edited, this, [this] {
        if (const Glyph glyph = drawing_ ? document_.design().glyph(drawing_->letter) : Glyph();
            drawing_ && faultOf(glyph).empty()) {
            drawing_->newest = glyph;
            pause_.start();
        }
    });
    connect(&document, &DesignDocument::replaced, this, &LetterKeeper::letGo);
}

LetterKeeper::~LetterKeeper() {
    blockSignals(true);
    letGo();
}

void LetterKeeper::follow(char32_t letter) {
    if (drawing_ && drawing_->letter == letter) {
        return;
    }
    letGo();
    if (const Alphabet& alphabet = document_.scenario().alphabet; !builtInAlphabet().has(letter)) {
        const Glyph begun = alphabet.has(letter) ? alphabet.glyph(letter) : Glyph();
        drawing_ = {letter, begun, begun};
    }
}

void LetterKeeper::letGo() {
    store();
    drawing_.reset();
}

void LetterKeeper::store() {
    if (!drawing_ || drawing_->newest == drawing_->stored) {
        return;
    }
    try {
        if (const Alphabet kept = document_.library().letters();
            !kept.has(drawing_->letter) || kept.glyph(drawing_->letter) == drawing_->stored) {
            Alphabet one;
            one.define(drawing_->letter, drawing_->newest);
            document_.library().keep(one);
            drawing_->stored = drawing_->newest;
            emit stored();
        }
    } catch (const std::exception& error) {
        emit failed(QString::fromStdString(causeOf(error)));
    }
}

} // namespace morpheme
