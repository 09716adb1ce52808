#include "app/benches/desk_bench.h"

#include "app/benches/desk_controls.h"
#include "app/benches/screen_capture.h"
#include "app/benches/sound_controls.h"
#include "core/history/extinction.h"
#include "editors/design_merge.h"
#include "editors/desk/piece_form.h"
#include "editors/desk/scenario_form.h"
#include "editors/desk/tool_box.h"
#include "widgets/banner.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/charts/time_chart.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/family_tree_panel.h"
#include "widgets/inspector.h"
#include "widgets/layouts.h"
#include "widgets/news_feed.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/story_card.h"
#include "widgets/story_text.h"
#include "widgets/timeline.h"
#include "widgets/tour.h"
#include "widgets/training_preview_card.h"
#include "widgets/typo_dialog.h"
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
    controls_->simulationMenu()->addAction(tr("Let a T&ypo Loose…"), this, &DeskBench::askForTypo);
    controls_->simulationMenu()->addSeparator();
    sound_ = new SoundControls(controls_->simulationMenu()->addMenu(tr("So&und")));
    story_ = new StoryCard(view_);
    tour_ = new Tour(view_);
    banner_->setObjectName("epitaph");
    hint_->setStyleSheet(
        "background: rgba(30, 26, 22, 200); color: white; padding: 5px 10px; border-radius: 5px");
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    hint_->move(10 * largeSpace, largeSpace); // beside the lamp
    hint_->hide();
    layOutParts();
    addViewActions();
    connectViews();
    connectStory();
    connectTour();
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
    connect(wordBox_, &WordBox::entered, this, [this](const Word& word) {
        toTeach_.push_back(word);
        if (toTeach_.size() == 1) {
            teachNext();
        }
    });
    connect(wordBox_, &WordBox::drawingWanted, this, &DeskBench::drawingWanted);
    connect(view_, &DeskView::lampClicked, this, [this] { session_.perform(SwitchLamp()); });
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
            toTeach_.pop_front();
            teachNext();
        });
    });
    connect(&training_, &GaitTrainingJob::failed, this, [this](const QString& cause) {
        card_->end();
        banner_->tell(cause);
        toTeach_.pop_front();
        teachNext();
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
    QAction* const again =
        menu->addAction(tr("Start &Again"), QKeySequence("F5"), this, &DeskBench::startAgain);
    again->setToolTip(tr("Run the scenario from its first tick, with its founders"));
    auto* const selection = new QStackedWidget;
    selection->addWidget(inspector_);
    selection->addWidget(scrolling(new PieceForm(furniture_)));
    auto* const tabs = side_ = new QTabWidget;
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
    QAction* const gait = menu->addAction(tr("Edit Its &Gait in the Nursery"), this, [this] {
        if (const FramePtr& frame = session_.frame(); frame && frame->selected) {
            emit gaitWanted(selectedSpecimen(*frame));
        }
    });
    connect(&session_, &Session::frameChanged, gait,
            [gait](const FramePtr& frame) { gait->setEnabled(frame->selected.has_value()); });
    QAction* const story = menu->addAction(tr("Stor&y of Your Word"), QKeySequence("Ctrl+Shift+Y"),
                                           story_, &QWidget::setVisible);
    story->setCheckable(true);
    connect(story_, &StoryCard::visibilityChanged, story, &QAction::setChecked);
    connect(new ScreenCapture(document_, view_->viewport(), menu), &ScreenCapture::filming,
            &document_, &DeskDocument::busy);
}

void DeskBench::connectViews() {
    connect(inspector_, &Inspector::linkFollowed, this, &DeskBench::followLink);
    connect(inspector_, &Inspector::speciesPicked, this, [this](SpeciesId species) {
        litSpecies_ = species == 0 ? CreatureTest() : testFor(species);
        view_->light(litSpecies_);
        if (species != 0) {
            inspector_->showFrame(*session_.frame());
        }
    });
    connect(inspector_, &Inspector::ruleWanted, this, &DeskBench::ruleWanted);
    connect(charts_, &DeskChartTabs::exported, &document_, &DeskDocument::exportFile);
    connect(charts_, &DeskChartTabs::picked, this,
            [this](const CreatureTest& members) { view_->light(members ? members : litSpecies_); });
    connect(&document_, &DeskDocument::arrived, banner_, &QWidget::hide);
    connect(&charts_->familyTree(), &FamilyTreePanel::released, this, &DeskBench::release);
    connect(&charts_->familyTree(), &FamilyTreePanel::raced, this, &DeskBench::raced);
}

void DeskBench::connectStory() {
    connect(story_, &StoryCard::linkFollowed, this, &DeskBench::followLink);
    connect(story_, &StoryCard::visibilityChanged, this, [this](bool visible) {
        DeskStyle style = view_->deskStyle();
        style.marked = visible;
        view_->setDeskStyle(style);
    });
}

void DeskBench::connectTour() {
    connect(view_, &DeskView::picked, tour_, [this](CreatureId id) {
        if (id != 0) {
            tour_->noteDone(Tour::Step::Pick);
        }
    });
    connect(controls_, &DeskControls::speedChosen, tour_,
            [this] { tour_->noteDone(Tour::Step::Speed); });
    connect(&session_, &Session::performed, tour_, [this] { tour_->noteDone(Tour::Step::Change); });
    connect(&document_, &DeskDocument::arrived, tour_,
            [this] { tour_->noteDone(Tour::Step::Gallery); });
}

void DeskBench::followLink(const QString& target) {
    const StoryLink link(target);
    if (link.tick) {
        controls_->setNormalSpeed();
        emit timeline_->sought(*link.tick);
    }
    session_.select(link.id);
    side_->setCurrentIndex(0);
}

/// Words from the word box are no founders, so it offers to make them so.
void DeskBench::startAgain() {
    disconnect(restarted_);
    std::optional<Scenario> kept;
    try {
        kept = document_.design().exported();
    } catch (const InputError&) {
        kept.reset(); // they would not fit on the desk
    }
    QStringList words;
    for (std::size_t i = document_.design().scenario().founders.size();
         kept && i < kept->founders.size(); ++i) {
        words << textOf(kept->founders[i].word);
    }
    words.removeDuplicates();
    document_.startAgain();
    if (words.isEmpty()) {
        return;
    }
    const auto keep = [this, kept] {
        document_.design().edit(DesignPart::Desk, tr("Add Founders"), [&](Design& design) {
            design.scenario = withLettersAndRules(*kept, design.scenario);
        });
        document_.startAgainThen({}, true);
    };
    restarted_ = connect(&document_, &DeskDocument::startedAgain, this, [this, words, keep] {
        disconnect(restarted_);
        banner_->tell(
            tr("The words that you released are not among the founders, so they are gone: %1.")
                .arg(words.join(", ").left(200)),
            {{tr("Start Again with Them"), keep}});
    });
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

void DeskBench::teachNext() {
    if (toTeach_.empty()) {
        return;
    }
    const Word& word = toTeach_.front();
    hint_->hide();
    const FramePtr& frame = session_.frame();
    const Alphabet& alphabet = wordBox_->alphabet();
    if (!std::ranges::all_of(word, [&](char32_t letter) { return alphabet.has(letter); })) {
        toTeach_.clear(); // another desk, with other letters, was opened while it waited
        return;
    }
    card_->begin(textOf(word), dietInk(alphabet.genesOf(word)[Gene::Carnivore]));
    training_.teach({word}, alphabet, {.style = frame ? frame->scenario->life.style : BodyStyle()},
                    ++wordsTaught_);
}

void DeskBench::release(const Specimen& specimen) {
    try {
        document_.design().release(
            tr("Release %1").arg(textOf(specimen.genome.word)),
            {specimen, wordBox_->count(),
             session_.frame() ? std::optional(view_->middle()) : std::nullopt});
    } catch (const InputError& error) {
        emit document_.failed(error.what());
        return;
    }
    story_->follow(textOf(specimen.genome.word));
    tour_->noteDone(Tour::Step::Release);
}

void DeskBench::askForTypo() {
    if (!session_.frame()) {
        return;
    }
    auto* const dialog = new TypoDialog(session_.frame(), this);
    connect(&session_, &Session::frameChanged, dialog, &TypoDialog::showFrame);
    connect(dialog, &TypoDialog::chosen, this, [this](const Outbreak& outbreak) {
        document_.design().act(tr("Let %1 Loose").arg(textOf(outbreak.text)), outbreak);
    });
    dialog->open();
}

void DeskBench::showFrame(const FramePtr& frame) {
    if (!isVisible()) {
        return;
    }
    view_->showFrame(frame);
    sound_->play(*frame, view_->seen());
    inspector_->showFrame(*frame);
    story_->showFrame(frame);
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
    const Extinction end = extinctionOf(frame.sample, frame.history->series, frame.history->events);
    QStringList sentences{tr("The last creature died at %1.").arg(clockText(frame.sample.tick))};
    QStringList causes;
    for (std::size_t i = 0; i < deathNames.size(); ++i) {
        if (end.deaths[i] > 0) {
            causes << labelOf(static_cast<Death>(i)) + ": " + QString::number(end.deaths[i]);
        }
    }
    sentences << tr("Deaths since %1 – %2.").arg(clockText(end.since), causes.join(", "));
    if (end.suspect) {
        sentences << tr("A possible cause, at %1: %2.")
                         .arg(clockText(end.suspect->tick), labelOf(*end.suspect));
    }
    extinctionReport_ = sentences.join(' ');
    banner_->tell(extinctionReport_, {{tr("Rewind to %1").arg(clockText(end.before)),
                                       [this, back = end.before] { session_.seek(back); }}});
}

} // namespace morpheme
