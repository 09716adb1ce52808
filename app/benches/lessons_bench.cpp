#include "app/benches/lessons_bench.h"

#include "app/benches/desk_controls.h"
#include "core/files/text_encoding.h"
#include "editors/genetics/class_dialog.h"
#include "editors/genetics/lesson_maker.h"
#include "editors/genetics/lesson_panel.h"
#include "editors/genetics/locus_form.h"
#include "editors/genetics/tournament_dialog.h"
#include "widgets/desk_view.h"
#include "widgets/file_dialogs.h"
#include "widgets/genetics/chart_grid.h"
#include "widgets/genetics/desk_overview.h"
#include "widgets/genetics/lesson_gallery.h"
#include "widgets/layouts.h"
#include "widgets/painting/pdf_pages.h"
#include "widgets/timeline.h"

#include <QAction>
#include <QMenu>
#include <QRegularExpression>
#include <QStackedWidget>

namespace morpheme {

LessonsBench::LessonsBench(DeskDocument& desk, LessonDocument& lesson, DeskControls& controls)
    : desk_(desk), lesson_(lesson), pages_(new QStackedWidget),
      gallery_(new LessonGallery(addClassMenu())), panel_(new LessonPanel(lesson)),
      overview_(new DeskOverview(std::nullopt)), loci_(new LocusForm(desk.design())),
      charts_(new ChartGrid(sources_)), timeline_(new Timeline) {
    panel_->setFixedWidth(25 * fontMetrics().height());
    auto* const genes = new QAction(tr("Genes"), this);
    genes->setCheckable(true);
    connect(genes, &QAction::toggled, loci_, &QWidget::setVisible);
    connect(&lesson, &LessonDocument::opened, genes, [genes] { genes->setChecked(false); });
    loci_->hide();
    time_ = panel(row({buttonFor(controls.pauseAction()),
                       controls.newSpeedBox(),
                       {timeline_, 1},
                       buttonFor(genes, Qt::ToolButtonTextOnly)}));
    pages_->addWidget(gallery_);
    pages_->addWidget(panel(
        row({panel_, {column({{overview_, 3}, time_, {loci_, 2}}, smallSpace), 3}, {charts_, 2}})));
    setLayout(column({pages_}));

    connect(gallery_, &LessonGallery::chosen, &lesson, &LessonDocument::open);
    connect(panel_, &LessonPanel::worksheetAsked, this, [this] { saveWorksheet(false); });
    connect(panel_, &LessonPanel::handedIn, this, &LessonsBench::handIn);
    connect(&lesson, &LessonDocument::opened, this, &LessonsBench::showLesson);
    connect(&lesson, &LessonDocument::resultsChanged, this, &LessonsBench::showResults);
    connect(&desk.session(), &Session::frameChanged, this, &LessonsBench::showFrame);
    connect(charts_, &ChartGrid::picked, overview_, &DeskOverview::light);
    connect(&overview_->view(), &DeskView::picked, &desk.session(), &Session::select);
    connect(timeline_, &Timeline::sought, &desk.session(), &Session::pauseAt);
    for (ChartPane* const pane : charts_->panes()) {
        connect(pane, &ChartPane::needed, this, &LessonsBench::needed);
        connect(pane, &ChartPane::enlargeAsked, this,
                [this, pane] { charts_->enlarge(charts_->enlarged() ? nullptr : pane); });
        connect(pane->exportMenu(), &ExportMenu::exported, &desk, &DeskDocument::exportFile);
    }
    showLesson();
}

/// The forms belong to the window, so that they stay open on other benches and in another language.
QList<QAction*> LessonsBench::addClassMenu() {
    QMenu* const menu = addMenu(new QMenu(tr("&Class"), this));
    menu->addAction(tr("&Open a Lesson…"), this, [this] {
        askWhatToOpen(this, tr("Open a Lesson"), [this](const QString& path) { desk_.read(path); });
    });
    menu->addAction(tr("&Make a Lesson from This Desk…"), this, [this] {
        try {
            (new LessonMaker(desk_, window()))->show();
        } catch (const InputError& error) {
            emit desk_.failed(error.what());
        }
    });
    menu->addAction(tr("&Gather the Class's Results…"), this, [this] { gather({}); });
    menu->addAction(tr("Hold a &Tournament…"), this,
                    [this] { (new TournamentDialog(desk_, window()))->show(); });
    const QList<QAction*> offered = menu->actions();
    menu->addSeparator();
    QAction* const key = menu->addAction(tr("Save the Worksheet with Its &Key…"), this,
                                         [this] { saveWorksheet(true); });
    connect(menu, &QMenu::aboutToShow, key,
            [this, key] { key->setEnabled(lesson_.lesson() != nullptr); });
    return offered;
}

void LessonsBench::gather(const QStringList& paths) {
    auto* dialog = window()->findChild<ClassDialog*>();
    if (dialog == nullptr || dialog->isHidden()) {
        dialog = new ClassDialog(desk_, window());
    }
    dialog->show();
    dialog->raise();
    dialog->gather(paths);
}

void LessonsBench::handIn(const StudentResult& result) {
    const QString name = (QString::fromStdString(result.student).left(40) + ' ' +
                          QString::fromStdString(result.lessonName).left(24))
                             .simplified()
                             .replace(QRegularExpression(R"([\s/\\:.?*"<>|])"), "-");
    askWhereToSave(this, tr("Hand In"), name + ".yaml",
                   [this, text = studentResultText(result)](const QString& path) {
                       desk_.exportFile(path, [text] { return text; });
                   });
}

LessonsBench::~LessonsBench() {
    delete pages_; // its charts refer to the sources, which go before a widget's children do
}

void LessonsBench::focusInEvent(QFocusEvent* /*event*/) {
    (lesson_.lesson() ? static_cast<QWidget*>(panel_) : gallery_)->setFocus();
}

void LessonsBench::showEvent(QShowEvent* /*event*/) {
    if (const FramePtr& frame = desk_.session().frame()) {
        showFrame(frame);
        charts_->refresh();
    }
}

void LessonsBench::showLesson() {
    const auto& lesson = lesson_.lesson();
    pages_->setCurrentIndex(lesson ? 1 : 0);
    showResults();
    if (lesson) {
        // A second chart of the same thing would only take room from the first.
        charts_->showViews(lesson->view == "lesson" && lesson->measures.size() == 1
                               ? QStringList{"lesson"}
                               : QStringList{"lesson", lesson->view.c_str()});
        charts_->panes()[0]->choose(QString::fromStdString(titleOf(lesson->measures.front())));
        charts_->panes()[1]->choose(QString::fromStdString(titleOf(lesson->measures.back())));
        const std::vector<Locus>& loci = lesson->treatments.front().desk.loci;
        overview_->colourBy(loci.empty() || affectsInk(loci.front()) ? ""
                                                                     : loci.front().name.c_str());
        charts_->reset();
    }
    if (isVisible()) {
        setFocus();
    }
}

/// Until the lesson is run there is only the desk, since a chart's theory would give the answer
/// away.
void LessonsBench::showResults() {
    sources_.lesson = lesson_.lesson();
    sources_.lessonRuns = lesson_.results();
    sources_.inGenerations = !sources_.lesson || hasTheory(sources_.lesson->measures.front());
    const bool begun = lesson_.runs().isRunning() || !lesson_.results()->empty();
    charts_->setVisible(begun);
    time_->setVisible(begun);
    overview_->setBesideCharts(begun);
    charts_->refresh();
}

void LessonsBench::showFrame(const FramePtr& frame) {
    if (!isVisible() || !sources_.lesson) {
        return;
    }
    const FramePtr before = std::exchange(sources_.frame, frame);
    overview_->showFrame(frame);
    if (!charts_->isHidden() && std::exchange(zoomedRun_, frame->run) != frame->run) {
        // The charts leave little room, and the whole desk in that would be specks.
        constexpr double largeZoom = 5;
        overview_->view().zoomBy(std::max(1.0, largeZoom / overview_->view().zoom()));
    }
    timeline_->showFrame(*frame);
    if (!before || before->run != frame->run || before->lociSince != frame->lociSince) {
        charts_->reset();
        charts_->dropPicks();
    }
    charts_->followDesk();
}

void LessonsBench::saveWorksheet(bool withKey) {
    StudentWork work = lesson_.finishedWork();
    for (const ChartPane* const pane : charts_->panes()) {
        if (pane->isVisible() && pane->view().key != "lesson" && pane->plot() != nullptr &&
            sources_.frame->horizon > 0) {
            work.charts.push_back(pane->plot()->svgForPrint().toStdString());
        }
    }
    askWhereToSave(
        this, tr("Save the Worksheet"),
        QString::fromStdString(sources_.lesson->key.empty() ? "worksheet" : sources_.lesson->key) +
            (withKey ? "-key.pdf" : ".pdf"),
        [this, work, withKey, lesson = sources_.lesson,
         language = locale().name().left(2).toStdString()](const QString& path) {
            desk_.exportFile(path, [=] {
                return pageBytesFor(pathBytes(path), worksheetOf(*lesson, work, language, withKey));
            });
        });
}

} // namespace morpheme
