#include "widgets/word_box.h"

#include "core/letters/word.h"
#include "widgets/error_label.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/text_style.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace morpheme {

WordBox::WordBox(LetterSource source, QWidget* parent)
    : QWidget(parent), source_(std::move(source)), field_(new QLineEdit), count_(new QSpinBox),
      error_(new ErrorLabel("wordError")), note_(plainLabel()),
      draw_(new QPushButton(tr("Draw It"))) {
    note_->setObjectName("wordNote");
    note_->setMinimumWidth(1);
    clearNotes();
    field_->setObjectName("word");
    field_->setPlaceholderText(tr("Type a word…"));
    field_->setAccessibleName(tr("Word"));
    field_->setAcceptDrops(false);
    field_->setFixedWidth(24 * fontMetrics().averageCharWidth() + 40);
    count_->setRange(1, 100);
    count_->setValue(10); // fewer often die out by chance before they breed
    count_->setPrefix("× ");
    count_->setAccessibleName(tr("How many to release"));
    count_->setToolTip(count_->accessibleName());
    auto* const release = new QPushButton(tr("Release"));
    release->setToolTip(tr("Teach the word to walk, and put it on the desk (Enter)"));

    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(field_);
    layout->addWidget(count_);
    layout->addWidget(release);
    layout->addWidget(draw_);
    layout->addWidget(error_, 100);
    layout->addWidget(note_, 100);
    layout->addStretch(1);
    setFocusProxy(field_);

    connect(field_, &QLineEdit::returnPressed, this, &WordBox::enter);
    connect(release, &QPushButton::clicked, this, &WordBox::enter);
    connect(field_, &QLineEdit::textEdited, this, &WordBox::clearNotes);
    connect(draw_, &QPushButton::clicked, this, [this] { emit drawingWanted(toDraw_); });
}

int WordBox::count() const {
    return count_->value();
}

void WordBox::setAlphabet(const Alphabet& alphabet) {
    alphabet_ = alphabet;
    if (!draw_->isHidden() &&
        std::erase_if(unknown_, [&](char32_t letter) { return alphabet.has(letter); }) > 0) {
        showUnknown();
    }
}

void WordBox::showUnknown() {
    constexpr std::size_t mostNamed = 12;
    clearNotes();
    if (unknown_.empty()) {
        note_->setText(tr("The alphabet has all of your word now. Press Enter."));
        note_->show();
        return;
    }
    auto letters = mappedTo<QStringList>(unknown_.substr(0, mostNamed),
                                         [&](const char32_t letter) { return textOf({letter}); });
    error_->tell(tr("The alphabet has no “%1” yet.").arg(letters.join(", ")));
    toDraw_ = unknown_.front();
    draw_->show();
}

void WordBox::clearNotes() {
    error_->tell({});
    note_->hide();
    draw_->hide();
}

void WordBox::enter() {
    clearNotes();
    field_->setFocus();
    unknown_.clear();
    TypedWords typed;
    SuppliedLetters supplied;
    const auto parse = [&] {
        typed = parseWords(field_->text().toStdString(), alphabet_);
        unknown_ = typed.unknown;
    };
    if (!error_->attempt([&] {
            parse();
            supplied = source_(field_->text());
            parse();
        })) {
        toDraw_ = unknown_.empty() ? 0 : unknown_.back();
        draw_->setHidden(toDraw_ == 0);
        return;
    }
    if (!unknown_.empty()) {
        showUnknown();
        return;
    }
    const QString asTyped = field_->text().trimmed().toUpper();
    field_->clear();
    QStringList made;
    for (const Word& word : typed.words) {
        made << textOf(word);
        emit entered(word);
    }
    if (!typed.dropped.empty()) {
        supplied.notes << tr("Made %1, without “%2”.").arg(made.join(", "), textOf(typed.dropped));
    } else if (made.join(' ').toUpper() != asTyped || made.size() > 1) {
        supplied.notes << tr("Made %1.").arg(made.join(", "));
    }
    note_->setText(supplied.notes.join(' '));
    note_->setHidden(supplied.notes.empty());
    toDraw_ = supplied.rough.empty() ? 0 : supplied.rough.front();
    draw_->setHidden(toDraw_ == 0);
}

} // namespace morpheme
