#include "widgets/charts/desk_chart_tabs.h"

#include "widgets/charts/export_menu.h"
#include "widgets/charts/food_web_charts.h"
#include "widgets/display_names.h"
#include "widgets/family_tree_panel.h"
#include "widgets/layouts.h"

#include <QMenu>
#include <QTabBar>

namespace morpheme {
namespace {

using Opening = OpeningView::Chart;

constexpr int refreshMs = 500;
constexpr int itsGene = -1; ///< in place of a choice in a list

} // namespace

template <typename Charts>
Plot* DeskChartTabs::plotOf(auto chart) {
    auto* const plot = new Plot([this, chart](const Plot::Request& request) {
        return frame_ ? std::invoke(chart, Charts(*frame_, request)) : PlotData();
    });
    connect(plot, &Plot::picked, this,
            [this](const QString& /*name*/, const CreatureTest& members) { emit picked(members); });
    connect(this, &QTabWidget::currentChanged, plot, &Plot::dropPick);
    return plot;
}

QComboBox* DeskChartTabs::chooser(const QString& name, const QStringList& items, int usual) const {
    auto* const box = named(new QComboBox, name);
    offer(*box, items, usual);
    connect(box, &QComboBox::activated, this, &DeskChartTabs::refresh);
    return box;
}

template <typename Charts>
int DeskChartTabs::addChart(const QString& title, const QList<QComboBox*>& boxes, auto chart) {
    QBoxLayout* const choices = column({}, smallSpace);
    for (QComboBox* const box : boxes) {
        choices->addWidget(new QLabel(box->accessibleName()));
        choices->addWidget(box);
    }
    choices->addStretch();
    return addTab(panel(row({choices, {plotOf<Charts>(chart), 1}})), title);
}

DeskChartTabs::DeskChartTabs(QWidget* parent)
    : QTabWidget(parent), menu_(new QMenu(tr("&Charts"), this)), tree_(new FamilyTreePanel) {
    openings_[Opening::Population] = {addTab(plotOf(&DeskChartData::population), tr("Population")),
                                      0};
    addGeneCharts();
    openings_[Opening::Speed] = {addTab(plotOf(&DeskChartData::speed), tr("Speed")), 0};
    addLetterCharts();
    addTab(plotOf(&DeskChartData::diversity), tr("Diversity"));
    QComboBox* const conduct = chooser(tr("What to show"), {tr("States"), tr("Needs")}, 0);
    addChart(tr("Behaviour"), {conduct}, [conduct](const DeskChartData& charts) {
        return conduct->currentIndex() == 0 ? charts.states() : charts.needs();
    });
    QComboBox* const web = chooser(tr("What to show"), FoodWebCharts::labels(), 0);
    const int webTab =
        addChart<FoodWebCharts>(tr("Food Web"), {web}, [web](const FoodWebCharts& charts) {
            return charts.chart(web->currentIndex());
        });
    openings_[Opening::FoodWeb] = {webTab, 0};
    openings_[Opening::Hunters] = {webTab, 1};
    openings_[Opening::Epidemic] = {webTab, 3};
    openings_[Opening::Births] = {
        addTab(plotOf(&DeskChartData::birthsAndDeaths), tr("Births and Deaths")), 0};
    mindsTab_ = addTab(plotOf(&DeskChartData::minds), tr("Minds"));
    openings_[Opening::Minds] = {mindsTab_, 0};
    addTab(tree_, tr("Family Tree"));
    setTabVisible(mindsTab_, false);
    setDocumentMode(true);
    setAccessibleName(tr("Charts"));
    addActions();
    connect(this, &QTabWidget::currentChanged, this, [this] {
        emit picked({});
        refresh();
    });
}

void DeskChartTabs::addLetterCharts() {
    const QStringList ranks = ShapeCharts::rankLabels();
    QStringList items{tr("Frequencies"), tr("Shape")};
    for (const QString& rank : ranks) {
        items << tr("Letters: %1").arg(rank);
    }
    QComboBox* const shown = chooser(tr("What to show"), items, 0);
    const int tab = addChart(tr("Letters"), {shown}, [shown](const ShapeCharts& charts) {
        const int chosen = shown->currentIndex();
        if (chosen >= 2) {
            return charts.handwriting(chosen - 2);
        }
        return chosen == 0 ? charts.letters() : charts.measures();
    });
    openings_[Opening::Letters] = {tab, 0};
    openings_[Opening::Shapes] = {tab, 1};
}

void DeskChartTabs::addGeneCharts() {
    const auto geneChooser = [this](const QString& name, Gene gene) {
        return chooser(name, geneLabels(), static_cast<int>(gene));
    };
    const auto in = [](const QComboBox* box) { return static_cast<Gene>(box->currentIndex()); };
    QComboBox* const gene = geneChooser(tr("Gene"), Gene::Carnivore);
    QComboBox* const across = geneChooser(tr("Gene across"), Gene::Land);
    QComboBox* const up = geneChooser(tr("Gene up"), Gene::Carnivore);
    QComboBox* const followed =
        chooser(tr("Gene to follow"), geneLabels() + measureLabels(), static_cast<int>(Gene::Land));
    openings_[Opening::AllGenes] = {addTab(plotOf(&DeskChartData::genes), tr("Genes")), 0};
    openings_[Opening::BySpecies] = {count(), itsGene};
    addChart(tr("By Species"), {followed}, [=](const ShapeCharts& charts) {
        const int measure = followed->currentIndex() - static_cast<int>(every<Gene>.size());
        return measure < 0 ? charts.geneBySpecies(in(followed))
                           : charts.measureBySpecies(static_cast<Measure>(measure));
    });
    openings_[Opening::Histogram] = {count(), itsGene};
    addChart(tr("Histogram"), {gene},
             [=](const DeskChartData& charts) { return charts.histogram(in(gene)); });
    addChart(tr("Scatter"), {across, up},
             [=](const DeskChartData& charts) { return charts.scatter(in(across), in(up)); });
}

void DeskChartTabs::addActions() {
    const auto step = [this](int by) {
        emit wanted();
        int tab = currentIndex();
        do {
            tab = (tab + by + count()) % count();
        } while (!isTabVisible(tab));
        setCurrentIndex(tab);
    };
    menu_->addAction(tr("&Next Chart"), QKeySequence("Ctrl+PgDown"), this, [step] { step(1); });
    menu_->addAction(tr("&Previous Chart"), QKeySequence("Ctrl+PgUp"), this, [step] { step(-1); });
    menu_->addSeparator();

    auto* const exports = new ExportMenu(
        [this] {
            return ExportMenu::Subject{currentPlot(), tree_->view(),
                                       currentPlot() ? "chart" : "tree"};
        },
        this);
    menu_->addActions(exports->actions());
    connect(exports, &ExportMenu::exported, this, &DeskChartTabs::exported);
    menu_->addSeparator();
    menu_->addActions(tree_->actions());

    auto* const button =
        named(new QToolButton,
              tr("Export the chart. To zoom in, drag across it; to see all again, double-click."));
    button->setText(tr("Export") + "  ");
    button->setMenu(exports);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAutoRaise(true);
    setCornerWidget(button);
    // A chart is drawn only while it is in view.
    const auto offerExports = [=, this] {
        exports->offerFormats();
        for (QAction* const format : exports->actions()) {
            format->setEnabled(isVisible() &&
                               (currentPlot() != nullptr || currentWidget() == tree_));
        }
    };
    connect(menu_, &QMenu::aboutToShow, this, offerExports);
    connect(exports, &QMenu::aboutToShow, this, offerExports);
}

void DeskChartTabs::open(const OpeningView& view) {
    const auto [tab, chosen] =
        openings_.at(view.chart == Opening::None ? Opening::Population : view.chart);
    if (auto* const list = widget(tab)->findChild<QComboBox*>()) {
        list->setCurrentIndex(chosen == itsGene ? static_cast<int>(view.gene) : chosen);
    }
    setCurrentIndex(isTabVisible(tab) ? tab : 0);
    refresh();
}

Plot* DeskChartTabs::currentPlot() const {
    auto* const plot = qobject_cast<Plot*>(currentWidget());
    return plot ? plot : currentWidget()->findChild<Plot*>();
}

void DeskChartTabs::showFrame(const FramePtr& frame) {
    const FramePtr before = std::exchange(frame_, frame);
    if (isTabVisible(mindsTab_) == frame->scenario->minds.empty()) {
        setTabVisible(mindsTab_, !frame->scenario->minds.empty());
    }
    if (before && before->run != frame->run && currentPlot() != nullptr) {
        currentPlot()->reset();
    }
    if (refreshing_.isDue(*frame, refreshMs)) {
        refresh();
    }
}

void DeskChartTabs::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    refresh();
}

void DeskChartTabs::refresh() {
    if (!frame_) {
        return;
    }
    refreshing_.note(*frame_);
    if (Plot* const plot = currentPlot()) {
        plot->setSelected(frame_->selected ? frame_->find(frame_->selected->id) : nullptr);
        plot->refresh();
    } else if (currentWidget() == tree_ && isVisible()) {
        tree_->showFrame(frame_);
    }
}

} // namespace morpheme
