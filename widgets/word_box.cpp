#include "widgets/word_box.h"

#include "core/letters/word.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/text_style.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace morpheme {

WordBox::WordBox(QWidget* parent)
    : QWidget(parent), field_(new QLineEdit), count_(new QSpinBox),
      error_(new ErrorLabel("wordError")) {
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
    layout->addWidget(error_, 100);
    layout->addStretch(1);
    setFocusProxy(field_);

    connect(field_, &QLineEdit::returnPressed, this, &WordBox::enter);
    connect(release, &QPushButton::clicked, this, &WordBox::enter);
    connect(field_, &QLineEdit::textEdited, this, [this] { error_->tell({}); });
}

int WordBox::count() const {
    return count_->value();
}

void WordBox::enter() {
    try {
        const Word word = parseWord(field_->text().toStdString(), alphabet_);
        field_->clear();
        error_->tell({});
        emit entered(word);
    } catch (const InputError& error) {
        error_->tell(sentenceOf(error.what()));
    }
    field_->setFocus();
}

} // namespace morpheme
