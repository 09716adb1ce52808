#include "app/benches/desk_bench.h"

#include "app/benches/desk_controls.h"
#include "app/benches/screen_capture.h"
#include "app/benches/sound_controls.h"
#include "editors/desk/piece_form.h"
#include "editors/desk/scenario_form.h"
#include "editors/desk/tool_box.h"
#include "widgets/banner.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/family_tree_panel.h"
#include "widgets/inspector.h"
#include "widgets/layouts.h"
#include "widgets/news_feed.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/timeline.h"
#include "widgets/tour.h"
#include "widgets/training_preview_card.h"
#include "widgets/word_box.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>

namespace morpheme {
namespace {

QSplitter* split(Qt::Orientation way, const QString& name, QWidget* large, QWidget* small,
                 int size) {
    auto* const splitter = new QSplitter(way);
    splitter->setObjectName(name);
    splitter->addWidget(large);
    splitter->addWidget(small);
    splitter->setStretchFactor(0, 1);
    splitter->setCollapsible(0, false);
    splitter->setSizes({400, size});
    splitter->restoreState(QSettings().value(name).toByteArray());
    return splitter;
}

/// The last moment at which the desk still had at least half of its greatest population.
Tick lastThriving(const TimeSeries& series, Tick now) {
    int peak = 0;
    Tick tick = 0;
    for (const DeskSample& sample : series) {
        peak = std::max(peak, sample.population);
        tick = sample.tick < now && 2 * sample.population >= peak ? sample.tick : tick;
    }
    return tick;
}

} // namespace

DeskBench::DeskBench(DeskDocument& document)
    : document_(document), session_(document.session()), furniture_(document.design(), session_),
      wordBox_(new WordBox), view_(new DeskView), card_(new TrainingPreviewCard(view_)),
      controls_(new DeskControls(session_, *view_)), tools_(new ToolBox(furniture_, *view_)),
      inspector_(new Inspector), timeline_(new Timeline), charts_(new DeskChartTabs),
      banner_(new Banner), status_(new QLabel), hint_(new QLabel(view_)) {
    Session& session = session_;
    addMenu(controls_->viewMenu());
    addMenu(tools_->menu());
    addMenu(charts_->menu());
    controls_->simulationMenu()->addSeparator();
    sound_ = new SoundControls(controls_->simulationMenu()->addMenu(tr("So&und")));
    tour_ = new Tour(view_);
    banner_->setObjectName("epitaph");
    hint_->setStyleSheet(
        "background: rgba(30, 26, 22, 200); color: white; padding: 5px 10px; border-radius: 5px");
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    hint_->move(largeSpace, largeSpace);
    hint_->hide();
    layOutParts();
    addViewActions();
    connectViews();
    setFocusProxy(wordBox_);
    connect(&session, &Session::frameChanged, this, &DeskBench::showFrame);
    connect(&session, &Session::diedOut, this, [this] { diedOut_ = true; });
    connect(&document.design(), &DesignDocument::changed, this,
            [this] { wordBox_->setAlphabet(document_.design().finished().alphabet); });
    connect(&furniture_, &FurnitureEditor::selectionChanged, view_->viewport(),
            qOverload<>(&QWidget::update));
    connect(tools_, &ToolBox::hinted, this, [this](const QString& hint) {
        hint_->setText(hint);
        hint_->adjustSize();
        hint_->setHidden(hint.isEmpty());
    });
    connect(wordBox_, &WordBox::entered, this, &DeskBench::teach);
    connect(view_, &DeskView::picked, &session, &Session::select);
    connect(timeline_, &Timeline::sought, this, [this](Tick tick) {
        session_.setPaused(true);
        session_.seek(tick);
    });
    connect(&training_, &GaitTrainingJob::previewed, card_, &TrainingPreviewCard::add);
    connect(&training_, &GaitTrainingJob::trained, this, [this](const TrainedCreature& creature) {
        QTimer::singleShot(card_->millisecondsLeft(), this, [this, specimen = creature.specimen] {
            card_->end();
            release(specimen);
        });
    });
    connect(&training_, &GaitTrainingJob::failed, this, [this](const QString& cause) {
        card_->end();
        banner_->tell(cause);
    });
}

void DeskBench::layOutParts() {
    status_->setTextFormat(Qt::PlainText);
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    status_->setFixedWidth(fontMetrics().horizontalAdvance(
        tr("Day %1    %2 alive    %3 species").arg(888).arg(8888).arg(88)));
    auto* const bar = new QHBoxLayout;
    bar->setContentsMargins(8, 4, 12, 4);
    bar->setSpacing(6);
    bar->addWidget(wordBox_, 1);
    bar->addWidget(controls_);
    bar->addWidget(sound_);
    bar->addWidget(status_);

    auto* const history = new QWidget;
    auto* const stack = new QVBoxLayout(history);
    auto* const layout = new QVBoxLayout(this);
    for (QLayout* const tight : {stack, layout}) {
        tight->setContentsMargins({});
        tight->setSpacing(0);
    }
    stack->addWidget(timeline_);
    stack->addWidget(charts_);
    splitters_[0] =
        split(Qt::Horizontal, "desk/across", panel(row({tools_, {view_, 1}})), sidePanel(), 310);
    splitters_[0]->widget(0)->layout()->setSpacing(0);
    splitters_[1] = split(Qt::Vertical, "desk/down", splitters_[0], history, 250);
    layout->addLayout(bar);
    layout->addWidget(banner_);
    layout->addWidget(splitters_[1], 1);
}

QWidget* DeskBench::sidePanel() {
    QMenu* const menu = controls_->simulationMenu();
    menu->addSeparator();
    QAction* const again = menu->addAction(tr("Start &Again"), QKeySequence("F5"), &document_,
                                           &DeskDocument::startAgain);
    again->setToolTip(tr("Run the scenario from its first tick, with its founders"));
    auto* const selection = new QStackedWidget;
    selection->addWidget(inspector_);
    selection->addWidget(scrolling(new PieceForm(furniture_)));
    auto* const tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(tr("Side panel"));
    tabs->addTab(selection, tr("Inspector"));
    tabs->addTab(new ScenarioForm(document_.design(), again), tr("Scenario"));
    news_ = new NewsFeed;
    tabs->addTab(news_, tr("News"));
    connect(news_, &NewsFeed::sought, timeline_, &Timeline::sought);
    connect(tabs, &QTabWidget::currentChanged, this, [this] {
        if (const FramePtr& frame = session_.frame()) {
            news_->showFrame(*frame);
        }
    });
    tools_->menu()->addAction(tr("&Scenario Settings"), QKeySequence("Ctrl+,"), tabs, [tabs] {
        tabs->setCurrentIndex(1);
        tabs->currentWidget()->setFocus();
    });
    connect(&furniture_, &FurnitureEditor::selectionChanged, this,
            [this, selection] { selection->setCurrentIndex(furniture_.selected() ? 1 : 0); });
    connect(view_, &DeskView::picked, this, [this, tabs](CreatureId id) {
        furniture_.select({});
        tabs->setCurrentIndex(id != 0 ? 0 : tabs->currentIndex());
    });
    return tabs;
}

void DeskBench::addViewActions() {
    QMenu* const menu = controls_->viewMenu();
    menu->addSeparator();
    menu->addAction(tr("Show the Rule Be&hind It"), QKeySequence("Ctrl+Shift+R"), inspector_,
                    &Inspector::askWhy);
    connect(new ScreenCapture(document_, view_->viewport(), menu), &ScreenCapture::filming,
            &document_, &DeskDocument::busy);
}

void DeskBench::connectViews() {
    connect(inspector_, &Inspector::picked, &session_, &Session::select);
    connect(inspector_, &Inspector::ruleWanted, this, &DeskBench::ruleWanted);
    connect(charts_, &DeskChartTabs::exported, &document_, &DeskDocument::exportFile);
    connect(charts_, &DeskChartTabs::picked, view_, &DeskView::light);
    connect(&charts_->familyTree(), &FamilyTreePanel::released, this, &DeskBench::release);
    connect(&charts_->familyTree(), &FamilyTreePanel::raced, this, &DeskBench::raced);
}

void DeskBench::setBare(bool bare) {
    for (QWidget* const part : std::initializer_list<QWidget*>{tools_, splitters_[0]->widget(1),
                                                               splitters_[1]->widget(1)}) {
        part->setHidden(bare);
    }
}

void DeskBench::startTour() {
    tour_->start();
}

void DeskBench::showEvent(QShowEvent* /*event*/) {
    if (session_.frame()) {
        showFrame(session_.frame());
    }
}

void DeskBench::saveLayout() const {
    for (const QSplitter* splitter : splitters_) {
        QSettings().setValue(splitter->objectName(), splitter->saveState());
    }
}

void DeskBench::teach(const Word& word) {
    hint_->hide();
    const FramePtr& frame = session_.frame();
    const Alphabet& alphabet = wordBox_->alphabet();
    card_->begin(textOf(word), dietInk(alphabet.genesOf(word).carnivore));
    training_.teach({word}, alphabet, {.style = frame ? frame->scenario->life.style : BodyStyle()},
                    ++wordsTaught_);
}

void DeskBench::release(const Specimen& specimen) {
    document_.design().act(
        tr("Release %1").arg(textOf(specimen.genome.word)),
        Release{specimen, wordBox_->count(),
                session_.frame() ? std::optional(view_->middle()) : std::nullopt});
}

void DeskBench::showFrame(const FramePtr& frame) {
    if (!isVisible()) {
        return;
    }
    view_->showFrame(frame);
    sound_->play(*frame, view_->seen());
    inspector_->showFrame(*frame);
    timeline_->showFrame(*frame);
    news_->showFrame(*frame);
    charts_->showFrame(frame);
    showStatus();
    if (frame->creatures.empty() && std::exchange(diedOut_, false)) {
        reportExtinction(*frame);
    } else if (!frame->creatures.empty() && !extinctionReport_.isEmpty() &&
               std::exchange(extinctionReport_, {}) == banner_->message()) {
        banner_->hide();
    }
}

void DeskBench::showStatus() {
    const FramePtr& frame = session_.frame();
    if (frame->seeking) {
        status_->setText(tr("Going to %1…").arg(clockText(*frame->seeking)));
    } else {
        status_->setText(tr("Day %1    %2 alive    %3 species")
                             .arg(frame->lamp.day)
                             .arg(frame->sample.population)
                             .arg(frame->sample.species));
    }
}

void DeskBench::reportExtinction(const Frame& frame) {
    QStringList causes;
    for (std::size_t i = 0; i < deathNames.size(); ++i) {
        if (const auto count = frame.sample.tally.deaths[i]; count > 0) {
            causes << labelOf(static_cast<Death>(i)) + ": " + QString::number(count);
        }
    }
    const Tick back = lastThriving(frame.history->series, frame.sample.tick);
    extinctionReport_ = tr("The last creature died at %1. %2.")
                            .arg(clockText(frame.sample.tick), causes.join(". "));
    banner_->tell(extinctionReport_, {{tr("Rewind to %1").arg(clockText(back)),
                                       [this, back] { session_.seek(back); }}});
}

} // namespace morpheme
