#include "widgets/genetics/chart_pane.h"

#include "widgets/family_tree_view.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"
#include "widgets/painting/qt_conversions.h"

#include <QPushButton>
#include <QStackedWidget>

namespace morpheme {

ChartPane::ChartPane(const ChartSources& sources)
    : sources_(sources), chooser_(named(new QComboBox, tr("What this chart shows"), "chartView")),
      pages_(new QStackedWidget), plot_(new Plot([this](const Plot::Request& request) {
          offerOptions();
          return plot() != nullptr ? view().data(sources_, request, choices()) : PlotData();
      })),
      tree_(new FamilyTreeView), reason_(plainLabel()), remedy_(new QPushButton),
      exports_(new ExportMenu([this] { return subject(); }, this)), enlarge_(new QAction(this)) {
    for (int i = 0; const ChartView& each : views_) {
        if (each.startsGroup) {
            chooser_->insertSeparator(chooser_->count());
        }
        chooser_->addItem(each.label, i++);
    }
    chooser_->setMaxVisibleItems(chooser_->count());
    QBoxLayout* const bar = row({chooser_});
    for (QComboBox*& option : options_) {
        bar->addWidget(option = new QComboBox);
        option->setObjectName("chartOption");
        connect(option, &QComboBox::activated, this, &ChartPane::reset);
    }
    for (QComboBox* const box : {chooser_, options_[0], options_[1]}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMinimumWidth(8 * fontMetrics().averageCharWidth());
    }
    QToolButton* const exportButton =
        named(menuButton(exports_), tr("Export this chart"), "exportChart");
    exportButton->setAutoRaise(true);
    bar->addStretch();
    bar->addWidget(exportButton);
    bar->addWidget(buttonFor(enlarge_));
    reason_->setAlignment(Qt::AlignCenter);
    remedy_->setObjectName("remedy");
    lack_ = panel(column({{}, reason_, row({{}, remedy_, {}}), {}}, 3 * largeSpace));
    lack_->setBackgroundRole(QPalette::Base);
    lack_->setAutoFillBackground(true);
    for (QWidget* const page : std::initializer_list<QWidget*>{plot_, tree_, lack_}) {
        pages_->addWidget(page);
    }
    setLayout(column({bar, {pages_, 1}}));
    layout()->setSpacing(2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setEnlarged(false);

    connect(chooser_, &QComboBox::currentIndexChanged, this, &ChartPane::showView);
    connect(pages_, &QStackedWidget::currentChanged, exportButton,
            [this, exportButton] { exportButton->setEnabled(pages_->currentWidget() != lack_); });
    connect(enlarge_, &QAction::triggered, this, &ChartPane::enlargeAsked);
    connect(plot_, &Plot::picked, this, &ChartPane::picked);
    connect(tree_, &FamilyTreeView::picked, this, &ChartPane::pickBranch);
    connect(remedy_, &QPushButton::clicked, this,
            [this] { emit needed(unmetNeedOf(view(), *sources_.frame->scenario), remedy_); });
}

const ChartView& ChartPane::view() const {
    return views_[chooser_->currentData().toInt()];
}

void ChartPane::setView(const QString& key) {
    if (const auto found = std::ranges::find(views_, key, &ChartView::key); found != views_.end()) {
        chooser_->setCurrentIndex(chooser_->findData(static_cast<int>(found - views_.begin())));
    }
}

void ChartPane::choose(const QString& item) {
    wanted_ = item;
    refresh();
}

ExportMenu::Subject ChartPane::subject() const {
    return {view().data ? plot_ : nullptr, tree_, view().key};
}

Plot* ChartPane::plot() const {
    const bool plots = sources_.frame && view().data &&
                       unmetNeedOf(view(), *sources_.frame->scenario) == ChartNeed::Nothing;
    return plots ? plot_ : nullptr;
}

void ChartPane::setEnlarged(bool enlarged) {
    enlarge_->setText(enlarged ? tr("Back to the Bench (Esc)") : tr("Fill the Screen"));
    enlarge_->setIcon(iconOf(enlarged ? Symbol::Shrink : Symbol::Enlarge));
    if (enlarged) {
        pages_->currentWidget()->setFocus();
    }
}

void ChartPane::showView() {
    wanted_.clear();
    for (QComboBox* const option : options_) {
        option->clear();
    }
    reset();
}

void ChartPane::offerOptions() {
    for (std::size_t i = 0; sources_.frame && i < options_.size(); ++i) {
        QComboBox& box = *options_[i];
        const ChartView::Option* const option =
            i < view().options.size() ? &view().options[i] : nullptr;
        const QStringList items = option ? option->items(sources_) : QStringList();
        auto chosen = items.indexOf(i == 0 && items.contains(wanted_) ? std::exchange(wanted_, {})
                                                                      : box.currentText());
        if (option && (chosen < 0 || (option->usual < 0 && items.size() != box.count()))) {
            chosen = option->usual < 0 ? items.size() - 1 : option->usual;
            box.setAccessibleName(option->name);
            box.setToolTip(option->name);
        }
        offer(box, items, static_cast<int>(chosen));
        box.setVisible(items.size() > 1);
    }
}

ChartChoices ChartPane::choices() const {
    return {static_cast<std::size_t>(std::max(0, options_[0]->currentIndex())),
            static_cast<std::size_t>(std::max(0, options_[1]->currentIndex()))};
}

bool ChartPane::isDue(int milliseconds) const {
    return isVisible() && view().live && refreshing_.isDue(*sources_.frame, milliseconds);
}

void ChartPane::refresh() {
    if (!sources_.frame || !isVisible()) {
        return;
    }
    const Frame& frame = *sources_.frame;
    refreshing_.note(frame);
    if (plot() != nullptr) {
        pages_->setCurrentWidget(plot_);
        plot_->setSelected(frame.selected ? frame.find(frame.selected->id) : nullptr);
        plot_->refresh();
        return;
    }
    offerOptions();
    if (!view().data) {
        showTree();
        return;
    }
    const auto [reason, remedy] = textsFor(unmetNeedOf(view(), *frame.scenario));
    reason_->setText(reason);
    remedy_->setText(remedy);
    pages_->setCurrentWidget(lack_);
}

void ChartPane::reset() {
    plot_->reset();
    refresh();
}

void ChartPane::dropPick() {
    plot_->dropPick();
}

void ChartPane::showTree() {
    const bool bySpecies = choices()[0] == 1;
    const Frame& frame = *sources_.frame;
    Tree tree = bySpecies ? speciesTree(frame) : wordTree(frame);
    if (sources_.part != Subpopulation()) {
        tree = prunedTo(tree, frame, testFor(sources_.part, frame), bySpecies);
    }
    tree_->showTree(std::move(tree), frame.sample.tick, bySpecies);
    pages_->setCurrentWidget(tree_);
}

void ChartPane::pickBranch() {
    const Branch& branch = tree_->tree()[tree_->current()];
    emit picked(textOf(branch.name),
                choices()[0] == 1 ? testFor(branch.species) : testFor(branch.name));
}

void ChartPane::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChartPane::focusInEvent(QFocusEvent* /*event*/) {
    chooser_->setFocus();
}

} // namespace morpheme
