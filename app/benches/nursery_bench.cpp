#include "app/benches/nursery_bench.h"

#include "core/files/text_encoding.h"
#include "core/files/yaml_reader.h"
#include "core/formats/whole_creature.h"
#include "core/genetics/creature_file.h"
#include "core/letters/word.h"
#include "editors/gait/gait_editor.h"
#include "editors/gait/gait_map_page.h"
#include "editors/letter_supply.h"
#include "editors/parameter_form.h"
#include "widgets/charts/training_player.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/painting/walkers.h"
#include "widgets/questions.h"
#include "widgets/race_track.h"

#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QScrollArea>
#include <QTabWidget>

namespace morpheme {
namespace {

Medium otherThan(Medium medium) {
    return medium == Medium::Land ? Medium::Coffee : Medium::Land;
}

bool isHandMade(const std::optional<EditedGait>& edited, Medium medium) {
    return edited && edited->in(medium).own() != edited->in(medium).evolved;
}

} // namespace

NurseryBench::NurseryBench(DeskDocument& desk, GaitMapWork& map)
    : desk_(desk), word_(named(new QLineEdit("STORM"), tr("A word to teach"), "pupil")),
      notice_(new ErrorLabel("pupilError")),
      progress_(named(new QProgressBar, tr("Generations so far"))), result_(plainLabel()),
      tabs_(new QTabWidget), player_(new TrainingPlayer), track_(new RaceTrack),
      editor_(new GaitEditor(desk.design())), map_(new GaitMapPage(desk, map)) {
    result_->setObjectName("lessonResult");
    player_->layout()->setContentsMargins(smallSpace, smallSpace, smallSpace, smallSpace);
    track_->layout()->setContentsMargins(player_->layout()->contentsMargins());
    tabs_->addTab(player_, tr("Generations"));
    tabs_->addTab(track_, tr("Race"));
    tabs_->insertTab(1, editor_, tr("Gait"));
    tabs_->addTab(map_, tr("Map"));
    tabs_->setAccessibleName(tr("Nursery"));
    QWidget* const side = panel(addActions());
    side->setFixedWidth(46 * fontMetrics().averageCharWidth());
    setLayout(row({side, {tabs_, 1}}, largeSpace));
    layout()->setSpacing(2 * largeSpace);
    setFocusProxy(word_);
    showProgress(false);

    connect(word_, &QLineEdit::returnPressed, this, &NurseryBench::teachAnew);
    connect(track_, &RaceTrack::asked, this, &NurseryBench::startRace);
    connect(editor_, &GaitEditor::raced, this, &NurseryBench::race);
    connect(editor_, &GaitEditor::subjectChanged, this, &NurseryBench::showActions);
    connect(map_, &GaitMapPage::specimenChanged, this, &NurseryBench::showActions);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        showActions();
        mapWord();
        if (tabs_->currentWidget() == track_ && track_->walkers().empty()) {
            startRace();
        }
    });
    connect(&training_, &GaitTrainingJob::generationEnded, this,
            [this](const GenerationSummary& summary) {
                player_->add(summary);
                progress_->setValue(player_->generations());
            });
    connect(&training_, &GaitTrainingJob::trained, this, &NurseryBench::showTrained);
    connect(&training_, &GaitTrainingJob::failed, this, [this](const QString& cause) {
        notice_->tell(sentenceOf(cause));
        showProgress(false);
    });
}

QWidget* NurseryBench::settingsForm() {
    DesignDocument& document = desk_.design();
    Design shown = document.design();
    auto* const form = new ParameterForm(
        nurseryParameters(shown), [&document](const std::string& key, const std::string& value) {
            document.edit(DesignPart::Nursery, tr("Set %1").arg(translated(labelFor(key))),
                          [&](Design& design) { setField(nurseryParameters(design), key, value); });
        });
    connect(&document, &DesignDocument::changed, this, [this, form] {
        Design design = desk_.design().design();
        form->showValues(nurseryParameters(design));
        followEditedWord();
        if (isVisible()) {
            showEvent(nullptr);
        }
    });
    return scrolling(panel(column({form, {}})));
}

QLayout* NurseryBench::addActions() {
    QMenu* const menu = addMenu(new QMenu(tr("&Nursery"), this));
    QAction* const start =
        menu->addAction(tr("&Teach"), QKeySequence("Ctrl+R"), this, &NurseryBench::teachAnew);
    stop_ = menu->addAction(tr("&Stop"), QKeySequence::Cancel, &training_, &GaitTrainingJob::stop);
    menu->addAction(tr("&Play Through the Generations"), player_, &TrainingPlayer::playAll);
    menu->addAction(tr("R&ace"), QKeySequence("Ctrl+Shift+R"), this, &NurseryBench::startRace);
    menu->addSeparator();
    menu->addAction(tr("Edit the &Gait"), QKeySequence("Ctrl+Shift+G"), this, [this] {
        if (tabs_->currentWidget() == map_ && map_->specimen() != nullptr) {
            editGait(*map_->specimen());
        }
        tabs_->setCurrentWidget(editor_);
        editor_->setFocus();
    });
    menu->addAction(tr("&Open a Creature to Edit…"), this, [this] {
        askWhatToOpen(this, tr("Open a Creature"),
                      [this](const QString& path) { openCreature(path); });
    });
    menu->addActions(editor_->actions());
    QMenu* const mapMenu = menu->addMenu(tr("&Map"));
    mapMenu->addActions(map_->actions());
    connect(mapMenu, &QMenu::triggered, this, [this] { tabs_->setCurrentWidget(map_); });
    menu->addSeparator();
    needTrained_ << menu->addAction(tr("&Release on the Desk"), QKeySequence("Ctrl+D"), this,
                                    [this] { emit released(*specimen()); });
    needTrained_ << menu->addAction(tr("&Export Creature…"), this, [this] {
        askWhereToSave(this, tr("Export Creature"),
                       textOf(specimen()->genome.word).toLower() + ".yaml",
                       [this, specimen = *specimen()](const QString& path) {
                           desk_.exportFile(path, [specimen] { return creatureText(specimen); });
                       });
    });
    needTrained_ << menu->addAction(tr("Save &GIF…"), QKeySequence("Ctrl+G"), this,
                                    &NurseryBench::exportGif);
    const auto button = [](QAction* action) {
        QToolButton* const made = buttonFor(action, Qt::ToolButtonTextOnly);
        made->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        return made;
    };
    QToolButton* const stop = button(stop_);
    connect(stop_, &QAction::enabledChanged, stop, &QWidget::setVisible);
    return column({row({{word_, 1}, button(start)}),
                   notice_,
                   plainLabel(tr("Settings"), TextStyle::Heading),
                   {settingsForm(), 1},
                   row({{progress_, 1}, stop}),
                   result_,
                   button(needTrained_[0]),
                   row({button(needTrained_[1]), button(needTrained_[2])})});
}

void NurseryBench::showEvent(QShowEvent* /*event*/) {
    const Design& design = desk_.design().design();
    if (taught_ != std::tie(design.nursery, design.nurserySeed, design.scenario.alphabet)) {
        teach();
    }
}

void NurseryBench::followEditedWord() {
    const std::optional<EditedGait>& edited = desk_.design().design().gait;
    const QString word = edited ? textOf(edited->specimen.genome.word) : QString();
    if (std::exchange(editedWord_, word) != word && edited && !isEditedWordTyped()) {
        word_->setText(word);
    }
}

bool NurseryBench::isEditedWordTyped() const {
    const Design& design = desk_.design().design();
    if (!design.gait) {
        return false;
    }
    try {
        Alphabet alphabet = design.scenario.alphabet; // which may lack the creature's letters
        const Word word = adopt(design.gait->specimen, alphabet).word;
        return spelling(parseName(word_->text().toStdString(), alphabet)) == spelling(word);
    } catch (const InputError&) {
        return false; // teaching it will say why
    }
}

bool NurseryBench::keepsOtherGait() const {
    const Design& design = desk_.design().design();
    return isEditedWordTyped() && design.gait->isOwn(otherThan(design.nursery.medium));
}

void NurseryBench::teach() {
    const Design& design = desk_.design().design();
    const Alphabet& alphabet = design.scenario.alphabet;
    const bool keeping = keepsOtherGait();
    notice_->attempt([&] {
        const Word word = keeping ? design.gait->specimen.genome.word
                                  : parseName(word_->text().toStdString(), alphabet);
        taught_ = {design.nursery, design.nurserySeed, alphabet};
        trained_.reset();
        lesson_.clear();
        progress_->setRange(0, design.nursery.generations);
        progress_->setValue(0);
        showProgress(true);
        const bool spelt =
            std::ranges::all_of(word, [&](char32_t letter) { return alphabet.has(letter); });
        pupil_ = spelt ? word : Word();
        mapWord();
        if (tabs_->currentWidget() != editor_ && tabs_->currentWidget() != map_) {
            tabs_->setCurrentWidget(player_);
        }
        const Medium medium = design.nursery.medium;
        player_->begin(medium, keeping ? walkerOf(design.gait->specimen, medium).carnivore
                                       : alphabet.genesOf(word)[Gene::Carnivore]);
        training_.cancel();
        keeping ? training_.teachBody(design.gait->specimen, design.nursery, design.nurserySeed)
                : training_.teach({word}, alphabet, design.nursery, design.nurserySeed);
    });
}

void NurseryBench::teachAnew() {
    const Design& now = desk_.design().design();
    const Medium other = otherThan(now.nursery.medium);
    const bool keeping = keepsOtherGait();
    const bool atRisk =
        isHandMade(now.gait, now.nursery.medium) || (!keeping && isHandMade(now.gait, other));
    whenSafeToReplaceGait(atRisk, [this, keeping, other] {
        SuppliedLetters supplied;
        if (!keeping &&
            !notice_->attempt([&] { supplied = supplyLetters(word_->text(), desk_.design()); })) {
            return;
        }
        teach();
        if (notice_->isHidden()) {
            notice_->remark(supplied.notes.join(' '));
            desk_.design().edit(DesignPart::Nursery, tr("Teach a Word"), [&](Design& design) {
                if (keeping && design.gait) {
                    design.gait = design.gait->in(other);
                    design.gait->otherEvolved.reset();
                } else {
                    design.gait.reset();
                }
            });
        }
    });
}

void NurseryBench::editGait(const Specimen& specimen) {
    const std::optional<EditedGait>& edited = desk_.design().design().gait;
    const bool atRisk = isHandMade(edited, Medium::Land) || isHandMade(edited, Medium::Coffee);
    whenSafeToReplaceGait(atRisk && edited->specimen != specimen, [this, specimen] {
        desk_.design().edit(DesignPart::Nursery, tr("Open a Creature"), [&](Design& design) {
            const Medium medium = design.nursery.medium;
            const auto& gaits = specimen.genome.gaits;
            design.gait = {specimen, medium, gaits[medium].gait, gaits[otherThan(medium)].gait};
        });
        tabs_->setCurrentWidget(editor_);
    });
}

void NurseryBench::whenSafeToReplaceGait(bool atRisk, const std::function<void()>& then) {
    if (atRisk) {
        askToGoOn(this,
                  tr("This replaces the gait that you made for %1.")
                      .arg(textOf(desk_.design().design().gait->specimen.genome.word)),
                  tr("Replace"), then);
    } else {
        then();
    }
}

QVariantList NurseryBench::view() const {
    return {tabs_->currentIndex(), word_->text()};
}

void NurseryBench::showView(const QVariantList& view) {
    if (word_->text() != view[1].toString()) {
        word_->setText(view[1].toString());
    }
    editedWord_ = editor_->subject() ? textOf(editor_->subject()->specimen.genome.word) : QString();
    tabs_->setCurrentIndex(view[0].toInt());
}

void NurseryBench::mapWord() {
    if (tabs_->currentWidget() == map_ && !pupil_.empty()) {
        map_->follow(pupil_);
    }
}

void NurseryBench::openMap(const ChampionMap& map) {
    tabs_->setCurrentWidget(map_);
    map_->open(map);
}

void NurseryBench::openCreature(const QString& path) {
    reading_.start(
        [this, path](const Jobs::Context& job) {
            job.post([this, opened = readWholeCreature(readYaml(pathBytes(path)))] {
                editGait(opened);
            });
        },
        [this](const QString& cause) { emit desk_.failed(cause); });
}

const Specimen* NurseryBench::specimen() const {
    if (tabs_->currentWidget() == map_) {
        return map_->specimen();
    }
    const std::optional<EditedGait>& edited = editor_->subject();
    const bool isOwn =
        edited && trained_ && edited->specimen.genome.word == trained_->specimen.genome.word;
    if (edited && (isOwn || tabs_->currentWidget() != player_)) {
        return &edited->specimen;
    }
    return trained_ ? &trained_->specimen : nullptr;
}

void NurseryBench::showActions() {
    for (QAction* const action : needTrained_) {
        action->setEnabled(specimen() != nullptr);
    }
    const std::optional<EditedGait>& edited = editor_->subject();
    const bool isEdited = edited && specimen() == &edited->specimen &&
                          (!trained_ || edited->specimen != trained_->specimen);
    result_->setText(isEdited ? tr("These buttons take %1 with the gait in the editor.")
                                    .arg(textOf(edited->specimen.genome.word))
                              : lesson_);
    if (tabs_->currentWidget() == map_) {
        result_->setText(tr("These buttons take the creature that is picked on the map."));
    }
}

void NurseryBench::showProgress(bool learning) {
    progress_->setVisible(learning);
    stop_->setEnabled(learning);
    showActions();
}

void NurseryBench::showTrained(const TrainedCreature& creature) {
    trained_ = creature;
    const Medium medium = creature.walker.medium;
    editor_->setEvolved(creature.specimen, medium);
    desk_.design().edit(DesignPart::Nursery, tr("Teach a Word"), [&](Design& design) {
        if (auto& edited = design.gait;
            edited && !edited->isOwn(medium) && isSameBody(edited->specimen, creature.specimen)) {
            edited->specimen.genome.gaits[medium] = creature.specimen.genome.gaits[medium];
        }
    });
    const QString text = medium == Medium::Land ? tr("%1 walks %L2 grid units in a trial.")
                                                : tr("%1 swims %L2 grid units in a trial.");
    lesson_ = text.arg(textOf(creature.specimen.genome.word)).arg(creature.distance, 0, 'f', 1) +
              (creature.readable ? "" : ' ' + tr("It loses its shape as it goes."));
    showProgress(false);
}

void NurseryBench::startRace() {
    const Design& design = desk_.design().design();
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentWidget(track_);
    track_->train(
        design.scenario.alphabet,
        [this](const QString& text) { return supplyLetters(text, desk_.design()); }, design.nursery,
        design.nurserySeed);
}

void NurseryBench::teachWord(const QString& word) {
    word_->setText(word);
    teachAnew();
}

void NurseryBench::race(std::vector<Walker> walkers, float reach) {
    track_->run(std::move(walkers), reach);
    tabs_->setCurrentWidget(track_);
}

void NurseryBench::exportGif() {
    std::vector<Walker> walkers =
        tabs_->currentWidget() == track_ ? track_->walkers() : player_->walkers();
    if (const auto& edited = editor_->subject(); edited && tabs_->currentWidget() == editor_) {
        walkers = {walkerOf(edited->specimen, edited->medium)};
    }
    if (tabs_->currentWidget() == map_ && map_->specimen() != nullptr) {
        walkers = {walkerOf(*map_->specimen(), map_->medium())};
    }
    if (!walkers.empty()) {
        askWhereToSave(this, tr("Save GIF"), "nursery.gif", [this, walkers](const QString& path) {
            desk_.exportFile(path, [walkers] { return trialGif(walkers); });
        });
    }
}

} // namespace morpheme
