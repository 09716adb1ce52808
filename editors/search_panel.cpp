#include "editors/search_panel.h"

#include "widgets/charts/fitness_chart.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QProgressBar>

namespace morpheme {

SearchPanel::SearchPanel(SearchJob& search, QList<QAction*> starters, const QString& unit)
    : search_(search), starters_(std::move(starters)), pause_(new QAction(this)),
      stop_(new QAction(tr("&Stop"), this)),
      progress_(named(new QProgressBar, tr("Generations so far"), "bred")),
      plot_(new Plot([this, unit](const Plot::Request& request) {
          const auto& rounds = search_.rounds();
          return fitnessChart(
              rounds.size(),
              [&](std::size_t i) { return std::pair(rounds[i].best, rounds[i].mean); }, unit,
              request);
      })) {
    connect(pause_, &QAction::triggered, this, [this] { search_.setPaused(!search_.isPaused()); });
    connect(stop_, &QAction::triggered, &search, &SearchJob::stop);
    progress_->setFormat(tr("Generation %1 of %2").arg("%v", "%m"));
    auto* const notice = new ErrorLabel("searchError");
    QBoxLayout* const buttons = row({});
    for (QAction* const action : starters_ + QList{pause_, stop_}) {
        buttons->addWidget(buttonFor(action, Qt::ToolButtonTextOnly));
    }
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    setLayout(column({buttons, notice, {plot_, 1}}));
    refresh_.setSingleShot(true);

    connect(&search, &SearchJob::changed, this, &SearchPanel::showState);
    connect(&search, &SearchJob::changed, notice, [notice] { notice->tell({}); });
    connect(&search, &SearchJob::failed, notice,
            [notice](const QString& cause) { notice->tell(sentenceOf(cause)); });
    connect(&refresh_, &QTimer::timeout, plot_, &Plot::refresh);
    showState();
}

void SearchPanel::showState() {
    for (QAction* const starter : starters_) {
        starter->setEnabled(!search_.isRunning());
    }
    pause_->setEnabled(search_.isRunning());
    pause_->setText(search_.isPaused() ? tr("Res&ume") : tr("&Pause"));
    stop_->setEnabled(search_.isRunning());
    progress_->setVisible(search_.isRunning());
    progress_->setRange(0, search_.generations());
    progress_->setValue(static_cast<int>(search_.rounds().size()));
    if (!refresh_.isActive()) {
        refresh_.start(400);
    }
}

} // namespace morpheme
