#include "widgets/story_card.h"

#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/creatures.h"
#include "widgets/story_text.h"
#include "widgets/text_style.h"

#include <QAction>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace morpheme {

StoryCard::StoryCard(QWidget* view)
    : QFrame(view), words_(named(new QComboBox, tr("The word whose story is told"), "storyWord")),
      text_(linkLabel("story")) {
    auto* const close = new QAction(iconOf(Symbol::Close), tr("Close the Story"), this);
    auto* const find = new QAction(tr("Find One"), this);
    find->setToolTip(tr("Select the next living member of this family"));
    find_ = buttonFor(find, Qt::ToolButtonTextOnly);
    setAccessibleName(tr("The story of your word"));
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    setFixedWidth(44 * fontMetrics().averageCharWidth());
    words_->setFocusPolicy(Qt::TabFocus);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setLayout(column({row({{words_, 1}, find_, buttonFor(close)}), text_}, smallSpace));

    connect(close, &QAction::triggered, this, &QWidget::hide);
    connect(find, &QAction::triggered, this, &StoryCard::findNext);
    connect(words_, &QComboBox::textActivated, this, &StoryCard::follow);
    connect(text_, &QLabel::linkActivated, this, &StoryCard::linkFollowed);
    view->installEventFilter(this);
    hide();
}

void StoryCard::follow(const QString& word) {
    word_ = word;
    show();
    refresh();
}

void StoryCard::showFrame(const FramePtr& frame) {
    // A story is told from the whole pedigree, so a long one is told less often.
    const qint64 gapMs = std::max<qint64>(700, 30 * tellingMs_);
    const FramePtr before = std::exchange(frame_, frame);
    // A saved world that has a story opens with it.
    if (before ? before->run != frame->run : word_.isEmpty()) {
        word_.clear();
        setVisible(!frame->releasedWords.empty() && frame->paused);
    }
    const bool isStill = frame->paused && !frame->seeking;
    if (isVisible() && (isStill || sinceShown_.hasExpired(gapMs) || !before ||
                        before->releasedWords != frame->releasedWords)) {
        refresh();
    }
}

void StoryCard::refresh() {
    sinceShown_.start();
    auto words = mappedTo<QStringList>(
        frame_ ? frame_->releasedWords : std::vector<std::string>(),
        [&](const std::string& word) { return QString::fromStdString(word); });
    const int index = static_cast<int>(word_.isEmpty() ? words.size() - 1 : words.indexOf(word_));
    offer(*words_, words, index);
    for (int i = 0; i < words.size(); ++i) {
        words_->setItemData(i, releaseColour(i), Qt::DecorationRole);
    }
    const Story story = index < 0 ? Story() : storySourceOf(*frame_).storyOf(index);
    const QString none =
        word_.isEmpty() ? tr("Type a word and press Enter. Its story will be told here.")
                        : tr("%1 is not on the desk at this moment.").arg(word_.toHtmlEscaped());
    text_->setText(index < 0 ? none : StoryText::of(story));
    find_->setEnabled(story.alive > 0);
    tellingMs_ = sinceShown_.elapsed();
    keepInCorner();
}

void StoryCard::findNext() {
    std::vector<CreatureId> family;
    for (const CreatureSnapshot& shown : frame_->creatures) {
        if ((shown.releases >> std::max(0, words_->currentIndex()) & 1U) != 0) {
            family.push_back(shown.id);
        }
    }
    if (!family.empty()) {
        const auto next = std::ranges::upper_bound(family, frame_->selectedId);
        emit linkFollowed(QString::number(next == family.end() ? family.front() : *next));
    }
}

void StoryCard::keepInCorner() {
    resize(width(), layout()->totalHeightForWidth(width()) + 2 * frameWidth());
    move(parentWidget()->width() - width() - largeSpace, largeSpace);
}

bool StoryCard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        keepInCorner();
    }
    return false;
}

void StoryCard::showEvent(QShowEvent* /*event*/) {
    refresh();
    emit visibilityChanged(true);
}

void StoryCard::hideEvent(QHideEvent* /*event*/) {
    emit visibilityChanged(!isHidden());
}

} // namespace morpheme
