#include "widgets/tour.h"

#include "widgets/layouts.h"

#include <QEvent>
#include <QPushButton>
#include <QSettings>

namespace morpheme {

Tour::Tour(QWidget* view)
    : QFrame(view), title_(plainLabel({}, TextStyle::Heading)), text_(plainLabel()),
      next_(new QPushButton) {
    auto* const close = new QPushButton(tr("Close the Tour"));
    setAccessibleName(tr("Tour"));
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    setFixedWidth(48 * fontMetrics().averageCharWidth());
    setLayout(column({title_, text_, row({close, {}, next_})}, largeSpace));
    for (QPushButton* const button : {close, next_}) {
        button->setFocusPolicy(Qt::TabFocus);
    }
    connect(close, &QPushButton::clicked, this, &Tour::dismiss);
    connect(next_, &QPushButton::clicked, this, [this] { showStep(step_ + 1); });
    view->installEventFilter(this);
    showStep(0);
    setHidden(QSettings().value("tourSeen").toBool());
}

void Tour::start() {
    showStep(0);
    show();
}

void Tour::dismiss() {
    QSettings().setValue("tourSeen", true);
    hide();
}

void Tour::showStep(int step) {
    const std::array<std::pair<QString, QString>, 5> steps{{
        {tr("Type a word"), tr("Press Enter, and its letters become a body that learns to walk. "
                               "The letters are its genes too: try WOLF, SHEEP or SHARK.")},
        {tr("Ask why"), tr("Click a creature to see its needs, its family and the rule that it is "
                           "following. Drag to pan, and scroll to zoom.")},
        {tr("Watch evolution"), tr("Raise the speed, and watch the charts and the family tree "
                                   "below. Drag the timeline to go back and try something else.")},
        {tr("Change the world"),
         tr("The tools on the left place paper, coffee and obstacles. Letters and Rules, above, "
            "change bodies and minds. Ctrl+Z undoes.")},
        {tr("Find more desks"),
         tr("The gallery in the File menu has a flood, a famine, two shores and more.")},
    }};
    if (step == std::ssize(steps)) {
        dismiss();
        return;
    }
    step_ = step;
    title_->setText(QString("%1/%2  %3").arg(step + 1).arg(steps.size()).arg(steps[step].first));
    text_->setText(steps[step].second);
    next_->setText(step + 1 < std::ssize(steps) ? tr("Next") : tr("Done"));
    keepInCorner();
}

void Tour::keepInCorner() {
    resize(width(), layout()->totalHeightForWidth(width()) + 2 * frameWidth());
    move(parentWidget()->width() - width() - largeSpace,
         parentWidget()->height() - height() - largeSpace);
}

bool Tour::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        keepInCorner();
    }
    return false;
}

} // namespace morpheme
