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

void Tour::noteDone(Step step) {
    if (!isHidden() && static_cast<int>(step) == step_) {
        showStep(step_ + 1);
    }
}

void Tour::showStep(int step) {
    const std::array<std::pair<QString, QString>, 5> steps{{
        {tr("Type a word"), tr("Type your name and press Enter. Its letters become a body that "
                               "learns to walk. They are its genes too.")},
        {tr("Ask why"), tr("Click any creature. The panel on the right says what it is doing, and "
                           "why. Drag to pan, and scroll to zoom.")},
        {tr("Watch evolution"), tr("Choose a higher speed at the top. The Watch menu finds you a "
                                   "birth or a kill, and shows what has changed.")},
        {tr("Change the world"),
         tr("Click the lamp, or press Arrange to place paper or coffee. Letters and Rules, "
            "above, change bodies and minds. Ctrl+Z undoes.")},
        {tr("Find more desks"), tr("The gallery in the File menu has a flood, a famine, two shores "
                                   "and more. F1 opens the manual.")},
    }};
    if (step == std::ssize(steps)) {
        dismiss();
        return;
    }
    step_ = step;
    title_->setText(QString("%1/%2  %3").arg(step + 1).arg(steps.size()).arg(steps[step].first));
    text_->setText(steps[step].second);
    next_->setText(step + 1 < std::ssize(steps) ? tr("Skip") : tr("Done"));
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
