#include "editors/letters/letter_preview.h"

#include "core/letters/alphabet_file.h"
#include "core/letters/word.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/walker_view.h"

#include <QLineEdit>

namespace morpheme {
LetterPreview::LetterPreview(LetterCard* card, QWidget* parent)
    : QWidget(parent), card_(card),
      word_(named(new QLineEdit, tr("A word to try the letter in"), "previewWord")),
      notice_(new ErrorLabel("previewError")), walkerView_(new WalkerView), result_(plainLabel()) {
    word_->setPlaceholderText(tr("Try it in a word…"));
    result_->setObjectName("previewResult");

    result_->setAlignment(Qt::AlignTop);
    setLayout(column({row({plainLabel(tr("Preview"), TextStyle::Heading), {word_, 1}}),
                      notice_,
                      {walkerView_, 1},
                      result_}));
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &LetterPreview::teach);
    connect(word_, &QLineEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&own_, &LetterScoreJob::firstWalked, walkerView_, &WalkerView::follow);
    for (const LetterScoreJob* const job : {&own_, &stock_}) {
        connect(job, &LetterScoreJob::changed, this, &LetterPreview::showScores);
        connect(job, &LetterScoreJob::failed, notice_, &ErrorLabel::tell);
    }
}

Word LetterPreview::typedWord() const {
    return word_->text().trimmed().isEmpty()
               ? Word()
               : parseName(word_->text().toStdString(), design_.scenario.alphabet);
}

void LetterPreview::showLetter(const Design& design, char32_t letter) {
    design_ = design;
    letter_ = letter;
    pause_.start();
}

void LetterPreview::showEvent(QShowEvent* /*event*/) {
    pause_.start();
}

void LetterPreview::teach() {
    if (!isVisible()) {
        return;
    }
    Word typed;
    notice_->attempt([&] { typed = typedWord(); });
    shown_ = typed.empty() ? Word{letter_} : typed;
    const auto glyphs = mapped(shown_, [&](char32_t letter) { return design_.glyph(letter); });
    const Alphabet& builtIn = builtInAlphabet();
    const auto stock = mapped(shown_, [&](char32_t letter) {
        return builtIn.has(letter) ? builtIn.glyph(letter) : Glyph();
    });
    isStock_ = stock == glyphs;
    if (own_.score(shown_, glyphs) && !own_.figures().shape) {
        walkerView_->showMessage(tr("It will learn to walk here, once it is drawn in one piece."));
    }
    if (!isStock_) {
        stock_.score(shown_, stock);
    }
    showScores();
}

void LetterPreview::showScores() {
    const LetterCard::Figures& own = own_.figures();
    const QString word = textOf(shown_);
    card_->showFigures(word, own, isStock_ ? own : stock_.figures());
    if (!own.distance) {
        result_->setText(own.shape ? tr("%1 is learning to walk…").arg(word) : QString());
    } else if (own.distance->count() > 0) {
        result_->setText(tr("%1 walks. Grab it and shake it.").arg(word));
    } else {
        result_->setText(
            tr("%1 cannot walk without losing its shape. Brace it, or make its springs more alike.")
                .arg(word));
    }
}

} // namespace morpheme
