#include "editors/letters/letter_preview.h"

#include "core/letters/word.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/walker_view.h"

#include <QLineEdit>

namespace morpheme {
namespace {

/// The luck of one search matters more than most changes to a letter do.
constexpr int searchesForAScore = 12;

} // namespace

LetterPreview::LetterPreview(QWidget* parent)
    : QWidget(parent),
      word_(named(new QLineEdit, tr("A word to try the letter in"), "previewWord")),
      notice_(new ErrorLabel("previewError")), walkerView_(new WalkerView), result_(plainLabel()) {
    word_->setPlaceholderText(tr("Try it in a word…"));
    result_->setObjectName("previewResult");
    result_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    result_->setAlignment(Qt::AlignTop);
    setLayout(column({row({plainLabel(tr("Preview"), TextStyle::Heading), {word_, 1}}),
                      notice_,
                      {walkerView_, 1},
                      result_}));
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &LetterPreview::teach);
    connect(word_, &QLineEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&training_, &GaitTrainingJob::trained, this, &LetterPreview::showTrained);
    connect(&training_, &GaitTrainingJob::failed, notice_, &ErrorLabel::tell);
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
    Word word{letter_};
    notice_->attempt([&] {
        if (!word_->text().trimmed().isEmpty()) {
            word = parseName(word_->text().toStdString(), design_.scenario.alphabet);
        }
    });
    auto glyphs = mapped(word, [&](const char32_t letter) { return design_.glyph(letter); });
    if (std::exchange(taught_, glyphs) == glyphs) {
        return;
    }
    training_.cancel();
    if (std::ranges::any_of(glyphs, [](const Glyph& glyph) { return !faultOf(glyph).empty(); })) {
        walkerView_->showMessage(tr("It will learn to walk here, once it is drawn in one piece."));
        result_->clear();
        return;
    }
    result_->setText(tr("%1 is learning to walk…").arg(textOf(word)));
    searches_ = 0;
    distance_ = Estimate();
    for (int seed = 1; seed <= searchesForAScore; ++seed) {
        training_.teach({word}, design_.scenario.alphabet, {}, seed);
    }
}

void LetterPreview::showTrained(const TrainedCreature& creature) {
    if (++searches_ == 1) {
        walkerView_->follow(creature.walker);
    }
    distance_.add(creature.readable ? creature.distance : NAN);
    if (searches_ < searchesForAScore) {
        return;
    }
    const QString word = textOf(creature.specimen.genome.word);
    result_->setText(2 * distance_.count() >= searchesForAScore
                         ? tr("%1 walks %2 units in a trial: the mean of %3 searches, and its 95% "
                              "interval. Grab it and shake it.")
                               .arg(word, localFigures(intervalText(distance_.interval())),
                                    QString::number(distance_.count()))
                         : tr("%1 cannot walk without losing its shape. Brace it, or "
                              "make its springs more alike.")
                               .arg(word));
}

} // namespace morpheme
