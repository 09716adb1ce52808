#include "app/benches/desk_footer.h"

#include "widgets/layouts.h"
#include "widgets/news_feed.h"
#include "widgets/timeline.h"

#include <QAction>
#include <QSettings>

namespace morpheme {

DeskFooter::DeskFooter()
    : tools_(addSwitch(tr("Arrange"), tr("Place paper and coffee, and move things"), "Ctrl+Shift+E",
                       "desk/tools")),
      charts_(addSwitch(tr("Charts"), tr("Charts, before and after, and the news"), "Ctrl+Shift+C",
                        "desk/charts")),
      timeline_(new Timeline), news_(new QLabel) {
    news_->setObjectName("latestNews");
    news_->setTextFormat(Qt::PlainText);
    news_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(row({buttonFor(tools_, Qt::ToolButtonTextOnly),
                   {timeline_, 2},
                   {news_, 3},
                   buttonFor(charts_, Qt::ToolButtonTextOnly)}));
    layout()->setContentsMargins(smallSpace, 2, smallSpace, 2);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QAction* DeskFooter::addSwitch(const QString& label, const QString& help, const char* keys,
                               const char* setting) {
    auto* const action = new QAction(label, this);
    action->setToolTip(help);
    action->setShortcut(QKeySequence(keys));
    action->setCheckable(true);
    action->setChecked(QSettings().value(setting).toBool());
    // Only the user triggers it, so a desk that opens its chart leaves no trace.
    connect(action, &QAction::triggered, this,
            [setting](bool on) { QSettings().setValue(setting, on); });
    return action;
}

void DeskFooter::showFrame(const Frame& frame) {
    if (isVisible()) {
        timeline_->showFrame(frame);
        news_->setText(
            fontMetrics().elidedText(NewsFeed::latestIn(frame), Qt::ElideRight, news_->width()));
    }
}

} // namespace morpheme
