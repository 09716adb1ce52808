#include "editors/map_panel.h"

#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/maps/map_pictures.h"

#include <QEvent>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace morpheme {
namespace {

constexpr QSize cellPortraitSize(168, 112);
constexpr int championRole = Qt::UserRole; ///< the file
constexpr int portraitRole = Qt::UserRole + 1;
constexpr int portrayedRole = Qt::UserRole + 2; ///< the file that the portrait shows
constexpr int shareRole = Qt::UserRole + 3;     ///< of the best score

/// A portrait over a bar that shows the score.
class CellPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QRect cell = option.rect.adjusted(1, 1, -1, -1);
        painter->save();
        painter->setRenderHint(QPainter::SmoothPixmapTransform);
        painter->fillRect(cell, option.palette.alternateBase());
        if (const auto portrait = index.data(portraitRole).value<QImage>(); !portrait.isNull()) {
            const qreal ratio = painter->device()->devicePixelRatio();
            QRect fitted({}, cellPortraitSize.scaled(cell.size(), Qt::KeepAspectRatio));
            fitted.moveCenter(cell.center());
            painter->fillRect(cell, portrait.pixelColor(0, portrait.height() / 2));
            painter->drawImage(fitted, portrait.scaled(fitted.size() * ratio, Qt::IgnoreAspectRatio,
                                                       Qt::SmoothTransformation));
        }
        if (!index.data(championRole).isNull()) {
            paintScore(*painter, cell, option, index);
        }
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(
                QPen(option.palette.highlight(), 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->drawRect(cell.adjusted(1, 1, -2, -2));
        }
        painter->restore();
    }

private:
    static void paintScore(QPainter& painter, const QRect& cell, const QStyleOptionViewItem& option,
                           const QModelIndex& index) {
        const double share = index.data(shareRole).toDouble();
        QFont font = option.font;
        font.setPointSizeF(0.85 * font.pointSizeF());
        font.setBold(share >= 1);
        painter.setFont(font);
        const QString score = ' ' + index.data().toString() + ' ';
        const QRect label = painter.boundingRect(cell, Qt::AlignRight | Qt::AlignTop, score);
        QColor ground = option.palette.base().color();
        ground.setAlpha(190);
        painter.fillRect(label, ground);
        painter.setPen(option.palette.text().color());
        painter.drawText(label, Qt::AlignCenter, score);
        painter.fillRect(QRectF(cell.left(), cell.bottom() - 2, share * cell.width(), 3),
                         QColor(0xD55E00));
    }
};

} // namespace

MapPanel::MapPanel(const SearchJob& search)
    : search_(search), legend_(plainLabel({}, TextStyle::Quiet)),
      table_(named(new QTableWidget, tr("Map of champions"), "map")) {
    table_->setToolTip({});
    table_->setItemDelegate(new CellPainter(table_));
    table_->setShowGrid(false);
    table_->setTabKeyNavigation(false);
    table_->setCornerButtonEnabled(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (QHeaderView* const header : {table_->horizontalHeader(), table_->verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Stretch);
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
        header->setTextElideMode(Qt::ElideRight);
        header->setDefaultAlignment(Qt::AlignCenter);
    }
    addActions();
    QBoxLayout* const buttons = row({});
    for (QAction* const action : actions().first(3)) {
        buttons->addWidget(buttonFor(action, Qt::ToolButtonTextOnly));
    }
    buttons->addStretch();
    setLayout(column({legend_, {table_, 1}, buttons}, smallSpace));
    setFocusProxy(table_);
    const auto pick = [this] {
        if (const ChampionMap::Champion* const champion = current()) {
            emit picked(std::string(champion->file)); // a copy, since the map may change meanwhile
        }
    };
    connect(table_, &QTableWidget::cellClicked, this, pick);
    connect(table_, &QTableWidget::cellActivated, this, pick);
    connect(table_, &QTableWidget::itemSelectionChanged, this, &MapPanel::showActions);
    connect(&search, &SearchJob::changed, this, &MapPanel::showMap);
    showMap();
}

void MapPanel::addActions() {
    breed_ = addAction(tr("&Breed from the Cell"), this,
                       [this] { emit bredFrom(std::string(current()->file)); });
    export_ = addAction(tr("Export the &Cell…"), this,
                        [this] { emit exported(std::string(current()->file)); });
    addAction(tr("Save the &Map…"), this, &MapPanel::saveAsked);
    addAction(tr("Save a P&icture of the Map…"), this, &MapPanel::pictureAsked);
    table_->addActions(actions());
}

const ChampionMap::Champion* MapPanel::current() const {
    const QModelIndexList chosen = table_->selectionModel()->selectedIndexes();
    return map_ && !chosen.isEmpty()
               ? map_->at(chosen[0].row() * table_->columnCount() + chosen[0].column())
               : nullptr;
}

void MapPanel::showActions() {
    for (QAction* const action : actions()) {
        action->setEnabled(map_ != nullptr);
    }
    export_->setEnabled(current() != nullptr);
    breed_->setEnabled(current() != nullptr && !search_.isRunning());
}

void MapPanel::showAxes() {
    const MapAxes& axes = map_->axes;
    table_->clear();
    table_->setRowCount(static_cast<int>(axes.sizes.size()));
    table_->setColumnCount(static_cast<int>(axes.ways.size()));
    for (int cell = 0; cell < axes.cells(); ++cell) {
        table_->setItem(cell / table_->columnCount(), cell % table_->columnCount(),
                        new QTableWidgetItem);
    }
    for (int size = 0; size < table_->rowCount(); ++size) {
        table_->setVerticalHeaderItem(size, new QTableWidgetItem(sizeClassLabel(*map_, size)));
    }
    for (int way = 0; way < table_->columnCount(); ++way) {
        table_->setHorizontalHeaderItem(way,
                                        new QTableWidgetItem(translated(labelFor(axes.ways[way]))));
    }
    QString legend = tr("The best found for each length of body and each kind of wave, with its "
                        "distance. Pick one to watch it.");
    if (map_->kind == "grammar") {
        legend = tr("The best found for each number of bars and each way of moving, with its "
                    "score. Pick one to watch it.");
    } else if (map_->kind == "swimmer") {
        legend = tr("The best found for each number of parts and each way of swimming, with its "
                    "score. Pick one to watch it.");
    }
    legend_->setText(legend);
}

void MapPanel::showMap() {
    if (const ChampionMapPtr before = std::exchange(map_, search_.map()); map_ != before) {
        if (!before || before->axes != map_->axes) {
            showAxes();
        }
        for (int cell = 0; cell < map_->axes.cells(); ++cell) {
            const int size = cell / table_->columnCount();
            const int way = cell % table_->columnCount();
            const ChampionMap::Champion* const champion = map_->at(cell);
            if (champion == nullptr) {
                *table_->item(size, way) = QTableWidgetItem();
                table_->item(size, way)->setToolTip(tr("Nothing of this kind was found."));
                continue;
            }
            QTableWidgetItem* const item = table_->item(size, way);
            const float score = champion->traits.fitness;
            item->setText(QString("%L1").arg(score, 0, 'f', decimalsFor(score)));
            item->setData(championRole, QByteArray::fromStdString(champion->file));
            item->setData(shareRole, score > 0 ? score / map_->best()->traits.fitness : 0);
            item->setToolTip(tr("%1, size %L2: it scores %3, and was found in generation %4.")
                                 .arg(table_->horizontalHeaderItem(way)->text().toHtmlEscaped())
                                 .arg(champion->traits.size, 0, 'f', countsPieces(*map_) ? 0 : 1)
                                 .arg(item->text())
                                 .arg(champion->generation));
        }
        table_->viewport()->update();
        paintPortraits();
    }
    showActions();
}

void MapPanel::showEvent(QShowEvent* /*event*/) {
    paintPortraits();
}

void MapPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && map_) {
        for (int cell = 0; cell < map_->axes.cells(); ++cell) {
            table_->item(cell / table_->columnCount(), cell % table_->columnCount())
                ->setData(portrayedRole, {});
        }
        paintPortraits();
    }
    QWidget::changeEvent(event);
}

/// One round at a time, so that the work does not pile up while champions come and go.
void MapPanel::paintPortraits() {
    if (!map_ || painting_ || !isVisible()) {
        return;
    }
    const auto itemAt = [this](int cell) {
        return table_->item(cell / table_->columnCount(), cell % table_->columnCount());
    };
    std::vector<int> stale;
    for (int cell = 0; cell < map_->axes.cells(); ++cell) {
        if (itemAt(cell)->data(championRole) != itemAt(cell)->data(portrayedRole)) {
            itemAt(cell)->setData(portrayedRole, itemAt(cell)->data(championRole));
            stale.push_back(cell);
        }
    }
    painting_ = !stale.empty();
    const auto goOn = [this] {
        painting_ = false;
        paintPortraits();
    };
    const auto work = [this, itemAt, stale, goOn, map = map_, dark = isDark(palette()),
                       ratio = devicePixelRatio()](const Jobs::Context& job) {
        for (auto cell = stale.begin(); cell != stale.end() && !job.cancelled(); ++cell) {
            job.post([this, itemAt, map, index = *cell,
                      portrait = portraitOf(*map, *map->at(*cell), cellPortraitSize, dark, ratio)] {
                if (map->axes == map_->axes && map_->at(index) != nullptr) {
                    itemAt(index)->setData(portraitRole, portrait);
                }
            });
        }
        job.post(goOn);
    };
    if (painting_) {
        portraits_.start(work, [goOn](const QString& /*cause*/) { goOn(); });
    }
}

} // namespace morpheme
