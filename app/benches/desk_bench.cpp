#include "app/benches/desk_bench.h"

#include "app/benches/desk_controls.h"
#include "app/benches/desk_footer.h"
#include "app/benches/presentation.h"
#include "app/benches/sound_controls.h"
#include "app/benches/watch_menu.h"
#include "core/history/extinction.h"
#include "editors/design_merge.h"
#include "editors/desk/piece_form.h"
#include "editors/desk/tool_box.h"
#include "editors/letter_supply.h"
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

DeskBench::DeskBench(DeskDocument& document, FounderContest& contest)
    : document_(document), session_(document.session()), furniture_(document.design(), session_),
      wordBox_(new WordBox(
          [&document](const QString& text) { return supplyLetters(text, document.design()); })),
      view_(new DeskView), card_(new TrainingPreviewCard(view_)),
      controls_(new DeskControls(session_, *view_)), tools_(new ToolBox(furniture_, *view_)),
      inspector_(new Inspector), footer_(new DeskFooter), news_(new NewsFeed),
      charts_(new DeskChartTabs), banner_(new Banner), status_(new QLabel),
      hint_(new QLabel(view_)), watch_(new WatchMenu(document, *view_, *controls_, this)),
      presentation_(new Presentation(*charts_)), pages_(new QStackedWidget) {
    Session& session = session_;
    addMenu(controls_->viewMenu());
    addMenu(watch_);
    addMenu(tools_->menu());
    addMenu(charts_->menu());
    controls_->simulationMenu()->addAction(tr("Let a T&ypo Loose…"), this, &DeskBench::askForTypo);
    controls_->simulationMenu()->addSeparator();
    sound_ = new SoundControls(controls_->simulationMenu()->addMenu(tr("So&und")), this);
    story_ = new StoryCard(view_);
    tour_ = new Tour(view_);
    banner_->setObjectName("epitaph");
    hint_->setStyleSheet(
        "background: rgba(30, 26, 22, 200); color: white; padding: 5px 10px; border-radius: 5px");
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    hint_->move(10 * largeSpace, largeSpace); // beside the lamp
    hint_->setTextFormat(Qt::PlainText);
    hint_->setObjectName("hint");
    hint_->hide();
    fillDrawer(contest);
    layOutParts();
    addViewActions();
    connectViews();
    connectWatching();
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
        showHint(hint);
        footer_->tools()->setChecked(footer_->tools()->isChecked() || !hint.isEmpty());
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
    connect(&footer_->timeline(), &Timeline::sought, &session, &Session::pauseAt);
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
    bar->setContentsMargins(8, 3, 12, 3);
    bar->setSpacing(6);
    bar->addWidget(wordBox_, 1);
    bar->addWidget(controls_);
    bar->addWidget(status_);

    toolStrip_ = scrolling(tools_);
    toolStrip_->setFixedWidth(tools_->sizeHint().width() +
                              style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    stage_ = row({toolStrip_, {view_, 1}});
    stage_->setSpacing(0);
    splitters_[0] = split(Qt::Horizontal, "desk/across", panel(stage_), sidePanel(),
                          inspector_->minimumWidth());
    QBoxLayout* const upper = column({{splitters_[0], 1}, footer_});
    splitters_[1] = split(Qt::Vertical, "desk/down", panel(upper), charts_, 250);
    splitters_[1]->setChildrenCollapsible(false);
    QBoxLayout* const all = column({bar, banner_, {splitters_[1], 1}});
    for (QLayout* const tight : {upper, all}) {
        tight->setSpacing(0);
    }
    pages_->addWidget(panel(all));
    pages_->addWidget(presentation_);
    setLayout(column({pages_}));
    showParts();
}

QWidget* DeskBench::sidePanel() {
    auto* const selection = new QStackedWidget;
    selection->addWidget(inspector_);
    selection->addWidget(scrolling(new PieceForm(furniture_)));
    connect(&furniture_, &FurnitureEditor::selectionChanged, this,
            [this, selection] { selection->setCurrentIndex(furniture_.selected() ? 1 : 0); });
    connect(view_, &DeskView::picked, this, [this] { furniture_.select({}); });
    return selection;
}

void DeskBench::fillDrawer(FounderContest& contest) {
    auto* const comparison = new BeforeAndAfterPanel(session_, contest);
    charts_->addTab(comparison, tr("Before and After"));
    charts_->addTab(news_, tr("News"));
    charts_->menu()->insertAction(charts_->menu()->actions().front(), footer_->charts());
    tools_->menu()->insertAction(tools_->menu()->actions().front(), footer_->tools());
    const auto open = [this] {
        if (!footer_->charts()->isChecked()) {
            footer_->charts()->trigger();
        }
    };
    connect(charts_, &DeskChartTabs::wanted, this, [=, this] {
        if (!presentation_->isVisible()) {
            open();
        }
    });
    connect(watch_, &WatchMenu::comparisonWanted, this, [=, this] {
        stopPresenting();
        open();
        charts_->setCurrentWidget(comparison);
    });
    connect(news_, &NewsFeed::sought, &footer_->timeline(), &Timeline::sought);
    const auto showNews = [this] {
        if (const FramePtr& frame = session_.frame()) {
            news_->showFrame(*frame);
        }
    };
    connect(charts_, &QTabWidget::currentChanged, this, showNews);
    connect(footer_->charts(), &QAction::toggled, this, [=, this] {
        showParts();
        showNews();
    });
    connect(footer_->tools(), &QAction::toggled, this, [this](bool on) {
        showParts();
        if (!on) {
            tools_->putDown();
        }
    });
}

void DeskBench::showParts() {
    toolStrip_->setVisible(!bare_ && footer_->tools()->isChecked());
    charts_->setVisible(!bare_ && footer_->charts()->isChecked());
    footer_->setHidden(bare_);
    splitters_[0]->widget(1)->setHidden(bare_);
}

void DeskBench::connectWatching() {
    connect(watch_->presenting(), &QAction::toggled, this, &DeskBench::present);
    connect(presentation_, &Presentation::ended, this, &DeskBench::stopPresenting);
    connect(watch_, &WatchMenu::remarked, this, [this](const QString& remark) {
        constexpr int readingMs = 6000;
        showHint(remark);
        QTimer::singleShot(readingMs, this, [this, remark] {
            hint_->setHidden(hint_->isHidden() || hint_->text() == remark);
        });
    });
    connect(&document_, &DeskDocument::opened, wordBox_, &WordBox::clearNotes);
}

void DeskBench::showHint(const QString& hint) {
    hint_->setText(hint);
    hint_->setFont(view_->font()); // its style sheet keeps it from inheriting that
    hint_->setWordWrap(hint_->fontMetrics().horizontalAdvance(hint) >
                       view_->width() - 2 * hint_->x());
    hint_->adjustSize();
    hint_->setHidden(hint.isEmpty());
}

void DeskBench::present(bool on) {
    const Vec2 middle = view_->middle();
    if (on) {
        tools_->putDown();
        putAway_ = {tour_, story_};
        putAway_.removeIf([](const QWidget* card) { return card->isHidden(); });
        if (charts_->currentPlot() == nullptr && opened_) {
            charts_->open(opened_->second);
        }
        presentation_->borrow(*view_);
    } else {
        presentation_->giveBack(*view_);
        stage_->addWidget(view_, 1);
    }
    for (QWidget* const card : putAway_) {
        card->setHidden(on);
    }
    pages_->setCurrentIndex(on ? 1 : 0);
    emit presenting(on);
    view_->centerOn(pointOf(middle));
    view_->setFocus();
    emit watch_->remarked(on ? tr("Esc leaves this view.") : QString());
    if (session_.frame()) {
        showFrame(session_.frame());
    }
}

void DeskBench::stopPresenting() {
    watch_->presenting()->setChecked(false);
}

void DeskBench::openAsCaptioned(const Scenario& scenario) {
    view_->setDeskStyle(withOpeningColours(view_->deskStyle(), scenario));
    charts_->open(scenario.show);
    if (scenario.show.chart != OpeningView::Chart::None) {
        footer_->charts()->setChecked(true);
    }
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
    controls_->simulationMenu()->addSeparator();
    again_ = controls_->simulationMenu()->addAction(tr("Start &Again"), QKeySequence("F5"), this,
                                                    &DeskBench::startAgain);
    again_->setToolTip(tr("Run the scenario from its first tick, with its founders"));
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
        emit footer_->timeline().sought(*link.tick);
    }
    session_.select(link.id);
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
    bare_ = bare;
    showParts();
}

void DeskBench::startTour() {
    tour_->start();
}

void DeskBench::showEvent(QShowEvent* /*event*/) {
    if (session_.frame()) {
        showFrame(session_.frame());
    }
}

void DeskBench::hideEvent(QHideEvent* /*event*/) {
    sound_->silence();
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
    footer_->showFrame(*frame);
    news_->showFrame(*frame);
    charts_->showFrame(frame);
    if (const std::pair own(frame->scenario->name, frame->scenario->show);
        std::exchange(opened_, own) != own) {
        openAsCaptioned(*frame->scenario);
    }
    presentation_->showFrame(frame);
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
