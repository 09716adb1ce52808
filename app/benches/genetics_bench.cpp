#include "app/benches/genetics_bench.h"

#include "app/benches/desk_controls.h"
#include "editors/genetics/contest_form.h"
#include "editors/genetics/freezer_panel.h"
#include "editors/genetics/locus_form.h"
#include "editors/genetics/region_form.h"
#include "widgets/charts/export_menu.h"
#include "widgets/desk_view.h"
#include "widgets/genetics/chart_grid.h"
#include "widgets/genetics/desk_overview.h"
#include "widgets/genetics/subpopulation_box.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/timeline.h"

#include <QInputDialog>
#include <QTabWidget>

namespace morpheme {
namespace {

constexpr int sideWidth = 360;
constexpr int minutesForward = 30;
constexpr int timelineMs = 120; ///< its clock would take from the top speed at every frame

QToolButton* labelledButton(QAction* action) {
    QToolButton* const button = buttonFor(action, Qt::ToolButtonTextOnly);
    if (!action->icon().isNull()) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({16, 16});
    }
    return button;
}

} // namespace

GeneticsBench::GeneticsBench(DeskDocument& desk, GeneticsDocument& document, DeskControls& controls)
    : desk_(desk), document_(document), sources_{.replicates = document.replicates.replicates(),
                                                 .contest = document.freezer.contest(),
                                                 .timeShift = document.freezer.timeShift()},
      menu_(addMenu(new QMenu(tr("&Genetics"), this))), charts_(new ChartGrid(sources_)),
      overview_(new DeskOverview), subpopulation_(new SubpopulationBox),
      time_(named(new QComboBox, tr("How time is counted"), "timeUnit")),
      count_(named(new QComboBox, tr("How many charts"), "chartCount")), forms_(new QTabWidget),
      loci_(new LocusForm(desk.design())), regions_(new RegionForm(desk.design())),
      freezer_(new FreezerPanel(document.freezer, desk, sources_.part)),
      contest_(new ContestForm(document.freezer, desk.design())), timeline_(new Timeline) {
    addRunActions();
    addChartActions();
    bar_ = toolBar(controls);
    side_ = sidePanel();
    setLayout(column({bar_, {row({{charts_, 1}, side_}), 1}, timeline_}));
    layout()->setSpacing(0);
    chainTabs(*this);
    connectCharts();
    connectResults();
    connect(&desk.session(), &Session::frameChanged, this, &GeneticsBench::showFrame);
    connect(&overview_->view(), &DeskView::picked, &desk.session(), &Session::select);
    connect(timeline_, &Timeline::sought, &desk.session(), &Session::pauseAt);
}

GeneticsBench::~GeneticsBench() {
    delete charts_; // they refer to the sources, which go before a widget's children do
}

void GeneticsBench::addRunActions() {
    menu_->addMenu(loci_->addMenu());
    menu_->addAction(regions_->adding());
    menu_->addSeparator();
    forward_ = menu_->addAction(
        iconOf(Symbol::FastForward), tr("&Run %1 Minutes").arg(minutesForward),
        QKeySequence("Ctrl+R"), this, [this] {
            if (const FramePtr& frame = desk_.session().frame()) {
                desk_.session().runUntil(frame->stopAt.value_or(frame->sample.tick) +
                                         Tick{minutesForward} * ticksPerMinute);
            }
        });
    forward_->setToolTip(
        tr("Run the desk as fast as it can for %1 simulated minutes, and then pause")
            .arg(minutesForward));
    replicate_ = menu_->addAction(tr("Run %1 &More Like This").arg(ReplicatesJob::batch),
                                  QKeySequence("Ctrl+M"), this, &GeneticsBench::runReplicates);
    replicate_->setToolTip(tr("Repeat this run with other luck, from when its genes were added. "
                              "Each becomes a thin line."));
    QAction* const watch =
        menu_->addAction(tr("&Watch Another Run…"), this, &GeneticsBench::watchReplicate);
    const auto offer = [this, watch] {
        watch->setEnabled(!document_.replicates.numbers().empty());
    };
    connect(&document_.replicates, &ReplicatesJob::changed, watch, offer);
    offer();
    menu_->addAction(tr("&Clear the Other Runs"), &document_.replicates, &ReplicatesJob::clear);
    menu_->addSeparator();
    menu_->addAction(freezer_->freezing());
    connect(freezer_->freezing(), &QAction::triggered, this,
            [this] { forms_->setCurrentWidget(freezer_); });
    connect(regions_->adding(), &QAction::triggered, this,
            [this] { forms_->setCurrentWidget(regions_); });
}

void GeneticsBench::addChartActions() {
    QMenu* const menu = addMenu(new QMenu(tr("&Charts"), this));
    for (const auto& [label, count] :
         {std::pair(tr("&One Chart"), 1), {tr("&Two Charts"), 2}, {tr("&Four Charts"), 4}}) {
        const QAction* const action =
            menu->addAction(label, QKeySequence(QString("Alt+%1").arg(count)), this,
                            [this, wanted = count] { charts_->setCount(wanted); });
        count_->addItem(action->iconText(), count);
    }
    menu->addAction(tr("&Next Chart"), QKeySequence("Ctrl+PgDown"), this, [this] {
        const auto& panes = charts_->panes();
        panes[(std::ranges::find(panes, charts_->current()) - panes.begin() + 1) % charts_->count()]
            ->setFocus();
    });
    menu->addAction(tr("Fill the &Screen"), QKeySequence("Ctrl+F"), this,
                    [this] { enlarge(charts_->current()); });
    menu->addAction(tr("&Back, or Light Nobody"), QKeySequence::Cancel, this, [this] {
        if (charts_->enlarged() != nullptr) {
            enlarge(nullptr);
        } else if (!overview_->view().cancelDrag()) {
            charts_->dropPicks();
            desk_.session().select(0);
        }
    });
    menu->addSeparator();
    auto* const exports = new ExportMenu([this] { return charts_->current()->subject(); }, this);
    menu->addActions(exports->actions());
    connect(menu, &QMenu::aboutToShow, exports, &ExportMenu::offerFormats);
    connect(exports, &ExportMenu::exported, &desk_, &DeskDocument::exportFile);
}

QWidget* GeneticsBench::toolBar(DeskControls& controls) {
    time_->addItems({tr("Minutes"), tr("Generations")});
    forwardButton_ = labelledButton(forward_);
    QWidget* const progress =
        progressRow(document_.replicates.runs(), tr("Progress of the other runs"));
    return panel(row({buttonFor(controls.pauseAction()),
                      controls.newSpeedBox(),
                      forwardButton_,
                      labelledButton(replicate_),
                      {progress, 100},
                      {},
                      subpopulation_,
                      time_,
                      count_},
                     smallSpace));
}

QWidget* GeneticsBench::sidePanel() {
    forms_->setDocumentMode(true);
    forms_->setAccessibleName(tr("Side panel"));
    forms_->addTab(loci_, tr("Genes"));
    forms_->addTab(regions_, tr("Regions"));
    forms_->addTab(freezer_, tr("Freezer"));
    forms_->addTab(contest_, tr("Contest"));
    menu_->addSeparator();
    for (int tab = 0; tab < forms_->count(); ++tab) {
        menu_->addAction(forms_->tabText(tab), this, [this, tab] {
            shrink();
            forms_->setCurrentIndex(tab);
            forms_->setFocus();
        });
    }
    DeskView& view = overview_->view();
    connect(forms_, &QTabWidget::currentChanged, &view, [this, &view] {
        view.setTool(forms_->currentWidget() == regions_ ? regions_ : nullptr);
    });
    connect(regions_, &RegionForm::changed, view.viewport(), qOverload<>(&QWidget::update));
    QWidget* const side = panel(column({overview_, {forms_, 1}}));
    side->layout()->setContentsMargins(0, 0, smallSpace, 0);
    side->setFixedWidth(sideWidth);
    return side;
}

void GeneticsBench::connectCharts() {
    for (ChartPane* const pane : charts_->panes()) {
        connect(pane, &ChartPane::needed, this, &GeneticsBench::supply);
        connect(pane, &ChartPane::enlargeAsked, this, [this, pane] { enlarge(pane); });
        connect(pane->exportMenu(), &ExportMenu::exported, &desk_, &DeskDocument::exportFile);
    }
    const auto showCount = [this] { count_->setCurrentIndex(count_->findData(charts_->count())); };
    showCount();
    connect(charts_, &ChartGrid::countChanged, this, showCount);
    connect(count_, &QComboBox::activated, this,
            [this] { charts_->setCount(count_->currentData().toInt()); });
    connect(charts_, &ChartGrid::picked, this, &GeneticsBench::light);
    connect(time_, &QComboBox::currentIndexChanged, this, [this](int unit) {
        sources_.inGenerations = unit == 1;
        charts_->reset();
    });
    connect(subpopulation_, &SubpopulationBox::chosen, this, [this](const Subpopulation& part) {
        sources_.part = part;
        charts_->reset();
        charts_->dropPicks();
    });
    connect(loci_, &LocusForm::added, this, [this](const QString& name) {
        forms_->setCurrentWidget(loci_);
        overview_->colourBy(name);
        charts_->follow(name);
        forwardButton_->setFocus(); // which is the next step
    });
}

void GeneticsBench::connectResults() {
    connect(&document_.replicates, &ReplicatesJob::changed, this, [this] {
        sources_.replicates = document_.replicates.replicates();
        charts_->refresh();
    });
    connect(&document_.freezer, &FreezerDocument::contestChanged, this, [this] {
        sources_.contest = document_.freezer.contest();
        charts_->bringUp("contest")->reset();
    });
    connect(&document_.freezer, &FreezerDocument::timeShiftChanged, this, [this] {
        sources_.timeShift = document_.freezer.timeShift();
        charts_->bringUp("time-shift")->reset();
    });
    const auto takeLesson = [this] {
        sources_.lesson = document_.lesson.lesson();
        sources_.lessonRuns = document_.lesson.results();
        charts_->refresh();
    };
    connect(&document_.lesson, &LessonDocument::opened, this, takeLesson);
    connect(&document_.lesson, &LessonDocument::resultsChanged, this, takeLesson);
    takeLesson();
}

void GeneticsBench::showEvent(QShowEvent* /*event*/) {
    if (const FramePtr& frame = desk_.session().frame()) {
        showFrame(frame);
        charts_->refresh();
    }
}

void GeneticsBench::shrink() {
    if (charts_->enlarged() != nullptr) {
        enlarge(nullptr);
    }
}

void GeneticsBench::focusInEvent(QFocusEvent* /*event*/) {
    (bar_->isVisible() ? forwardButton_ : charts_->current())->setFocus();
}

QVariantList GeneticsBench::view() const {
    return {forms_->currentIndex(), time_->currentIndex(), contest_->choices()};
}

void GeneticsBench::showView(const QVariantList& view) {
    forms_->setCurrentIndex(view[0].toInt());
    time_->setCurrentIndex(view[1].toInt());
    contest_->choose(view[2].toList());
}

void GeneticsBench::saveLayout() const {
    charts_->saveLayout();
}

void GeneticsBench::showFrame(const FramePtr& frame) {
    if (!isVisible()) {
        return;
    }
    const FramePtr before = std::exchange(sources_.frame, frame);
    subpopulation_->showFrame(*frame);
    overview_->showFrame(frame);
    if (!before || frame->paused || frame->seeking || sinceTimeline_.hasExpired(timelineMs)) {
        timeline_->showFrame(*frame);
        sinceTimeline_.start();
    }
    if (!before || before->run != frame->run || before->lociSince != frame->lociSince) {
        charts_->reset();
        charts_->dropPicks();
    }
    charts_->followDesk();
}

void GeneticsBench::light(const QString& name, const CreatureTest& members) {
    if (!sources_.frame || sources_.part == Subpopulation()) {
        overview_->light(name, members);
        return;
    }
    const CreatureTest belongs = testFor(sources_.part, *sources_.frame);
    overview_->light(members ? name : subpopulation_->currentText(),
                     [=](const CreatureSnapshot& shown) {
                         return belongs(shown) && (!members || members(shown));
                     });
}

void GeneticsBench::supply(ChartNeed need, QWidget* button) {
    constexpr int usualMarkers = 200;
    if (need == ChartNeed::Markers || need == ChartNeed::MarkersOrLocus) {
        desk_.design().edit(DesignPart::Desk, tr("Add Markers"),
                            [](Design& design) { design.scenario.markers = usualMarkers; });
    } else if (need == ChartNeed::Regions) {
        regions_->adding()->trigger();
    } else {
        loci_->addMenu()->popup(button->mapToGlobal(button->rect().bottomLeft()));
    }
}

/// The pane that fills the screen goes back, if it is named again.
void GeneticsBench::enlarge(ChartPane* pane) {
    const bool on = pane != nullptr && pane != charts_->enlarged();
    for (QWidget* const part : std::initializer_list<QWidget*>{bar_, side_, timeline_}) {
        part->setHidden(on);
    }
    charts_->enlarge(on ? pane : nullptr);
    emit enlarged(on);
}

void GeneticsBench::runReplicates() {
    // Flat out, the desk would leave them far behind.
    if (const FramePtr& frame = desk_.session().frame();
        frame && (frame->stopAt || desk_.session().speed() == Simulation::flatOut)) {
        desk_.session().setPaused(true);
    }
    charts_->bringUp(desk_.design().scenario().loci.empty() ? "population" : "alleles");
    document_.replicates.runMore();
}

void GeneticsBench::watchReplicate() {
    const Tick end = document_.replicates.replicates()->front().series.back().tick;
    auto* const dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Watch Another Run"));
    dialog->setLabelText(tr("The number of the run, which takes this desk's place:"));
    dialog->setInputMode(QInputDialog::IntInput);
    dialog->setIntRange(1, document_.replicates.numbers().back() + 1);
    connect(dialog, &QInputDialog::intValueSelected, this,
            [this, end](int number) { desk_.prepareReplicate(number - 1, end); });
    dialog->open();
}

} // namespace morpheme
