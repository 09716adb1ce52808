#include "editors/search_panel.h"

#include "widgets/charts/fitness_chart.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/animation_scene.h"

#include <QListWidget>
#include <QMenu>
#include <QProgressBar>

#include <span>

namespace morpheme {
namespace {

constexpr QSize portraitSize(112, 84);
constexpr int fileRole = Qt::UserRole;
constexpr int paintedRole = Qt::UserRole + 1;

} // namespace

SearchPanel::SearchPanel(SearchDocument& searchDocument, QList<QAction*> starters, QMenu* menu,
                         const QString& unit, Shoot shoot)
    : searchDocument_(searchDocument), starters_(std::move(starters)), shoot_(std::move(shoot)),
      pause_(menu->addAction(
          QString(), QKeySequence("Ctrl+Shift+R"), this,
          [this] { searchDocument_.search().setPaused(!searchDocument_.search().isPaused()); })),
      stop_(menu->addAction(tr("&Stop"), QKeySequence::Cancel, &searchDocument.search(),
                            &SearchJob::stop)),
      progress_(named(new QProgressBar, tr("Generations so far"), "bred")),
      plot_(new Plot([this, unit](const Plot::Request& request) {
          const auto& rounds = searchDocument_.search().rounds();
          return fitnessChart(
              rounds.size(),
              [&](std::size_t i) { return std::pair(rounds[i].best, rounds[i].mean); }, unit,
              request);
      })),
      gallery_(named(new QListWidget, tr("The best so far, newest first. Pick one to see it."),
                     "champions")) {
    gallery_->setViewMode(QListView::IconMode);
    gallery_->setMovement(QListView::Static);
    gallery_->setResizeMode(QListView::Adjust);
    gallery_->setIconSize(portraitSize);
    gallery_->setGridSize(portraitSize +
                          QSize(largeSpace, 2 * fontMetrics().height() + largeSpace));
    QLabel* const hint = plainLabel(gallery_->toolTip(), TextStyle::Quiet);
    hint->setAlignment(Qt::AlignCenter);
    gallery_->setLayout(column({hint}, largeSpace));
    for (const auto change :
         {&QAbstractItemModel::rowsInserted, &QAbstractItemModel::rowsRemoved}) {
        connect(gallery_->model(), change, hint,
                [this, hint] { hint->setVisible(gallery_->count() == 0); });
    }
    progress_->setFormat(tr("Generation %1 of %2").arg("%v", "%m"));
    auto* const notice = new ErrorLabel("searchError");
    QBoxLayout* const buttons = row({});
    for (QAction* const action : starters_ + QList{pause_, stop_}) {
        buttons->addWidget(buttonFor(action, Qt::ToolButtonTextOnly));
    }
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    setLayout(column({buttons, notice, {row({{plot_, 1}, {gallery_, 1}}), 1}}));
    refresh_.setSingleShot(true);

    connect(&searchDocument.search(), &SearchJob::changed, this, &SearchPanel::showState);
    connect(&searchDocument.search(), &SearchJob::changed, notice, [notice] { notice->tell({}); });
    connect(&searchDocument.search(), &SearchJob::failed, notice,
            [notice](const QString& cause) { notice->tell(sentenceOf(cause)); });
    connect(&refresh_, &QTimer::timeout, plot_, &Plot::refresh);
    connect(&refresh_, &QTimer::timeout, this, &SearchPanel::showGallery);
    const auto choose = [this](const QListWidgetItem* item) {
        if (item != nullptr && !item->data(fileRole).isNull()) {
            searchDocument_.pick(tr("Pick a Champion"),
                                 item->data(fileRole).toByteArray().toStdString());
        }
    };
    connect(gallery_, &QListWidget::itemClicked, this, choose);
    connect(gallery_, &QListWidget::itemActivated, this, choose);
    showState();
}

void SearchPanel::showState() {
    const SearchJob& search = searchDocument_.search();
    for (QAction* const starter : starters_) {
        starter->setEnabled(!search.isRunning());
    }
    pause_->setEnabled(search.isRunning());
    pause_->setText(search.isPaused() ? tr("Res&ume") : tr("&Pause"));
    stop_->setEnabled(search.isRunning());
    progress_->setVisible(search.isRunning());
    progress_->setRange(0, search.generations());
    progress_->setValue(static_cast<int>(search.rounds().size()));
    if (!refresh_.isActive()) {
        refresh_.start(400);
    }
}

void SearchPanel::showGallery() {
    const auto& champions = searchDocument_.search().champions();
    const auto fileAt = [this](int row) {
        return gallery_->item(row)->data(fileRole).toByteArray().toStdString();
    };
    int kept = 0;
    while (kept < gallery_->count() && kept < std::ssize(champions) &&
           fileAt(gallery_->count() - 1 - kept) == champions[kept].file) {
        ++kept;
    }
    QPixmap blank(portraitSize);
    blank.fill(palette().alternateBase().color());
    QIcon stopgap(blank);
    while (gallery_->count() > kept) {
        const std::unique_ptr<QListWidgetItem> gone(gallery_->takeItem(0));
        stopgap = kept > 0 ? gone->icon() : stopgap;
    }
    for (const SearchJob::Champion& champion : std::span(champions).subspan(kept)) {
        auto* const item =
            new QListWidgetItem(stopgap, tr("Generation %1").arg(champion.generation) +
                                             QString("\n%L1").arg(champion.fitness, 0, 'f',
                                                                  champion.fitness < 10 ? 2 : 1));
        item->setData(fileRole, QByteArray::fromStdString(champion.file));
        gallery_->insertItem(0, item);
    }
    paintPortraits();
}

/// One at a time, so that none is painted of a champion that has since been outdone.
void SearchPanel::paintPortraits() {
    for (int row = 0; row < gallery_->count() && !painting_; ++row) {
        QListWidgetItem* const item = gallery_->item(row);
        if (item->data(paintedRole).toBool()) {
            continue;
        }
        painting_ = true;
        item->setData(paintedRole, true);
        const QByteArray file = item->data(fileRole).toByteArray();
        const auto show = [this, file](const QImage& portrait) {
            for (int i = 0; i < gallery_->count() && !portrait.isNull(); ++i) {
                if (gallery_->item(i)->data(fileRole) == file) {
                    gallery_->item(i)->setIcon(QPixmap::fromImage(portrait));
                }
            }
            painting_ = false;
            paintPortraits();
        };
        portraits_.start(
            [this, show, file, dark = isDark(palette()),
             ratio = devicePixelRatio()](const Jobs::Context& job) {
                const Animation animation = shoot_(file.toStdString());
                const double moment = static_cast<double>(animation.shots.size() - 1) *
                                      (animation.path.empty() ? 0.5 : 1);
                job.post(
                    [show, portrait = paintScene(sceneAt(animation, moment),
                                                 animation.path.empty() ? closeUp(animation, moment)
                                                                        : overview(animation),
                                                 portraitSize, dark, ratio)] { show(portrait); });
            },
            [show](const QString& /*cause*/) { show({}); });
    }
}

} // namespace morpheme
