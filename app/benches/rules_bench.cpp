#include "app/benches/rules_bench.h"

#include "core/mind/fuzzylite_export.h"
#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"
#include "editors/rules/evolved_rule_list.h"
#include "editors/rules/input_panel.h"
#include "editors/rules/mind_race.h"
#include "editors/rules/mind_selector.h"
#include "editors/rules/rule_edits.h"
#include "editors/rules/rule_form.h"
#include "editors/rules/rule_row.h"
#include "editors/rules/rule_text_edit.h"
#include "editors/rules/rule_worth_job.h"
#include "editors/rules/term_editor.h"
#include "editors/rules/winning_state_plot.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"

#include <QMenu>
#include <QTabWidget>

namespace morpheme {

RulesBench::RulesBench(DeskDocument& desk, MindRaceJob& race, RuleWorthJob& worth)
    : desk_(desk), worth_(worth), add_(new QAction(iconOf(Symbol::Add), tr("&Add a Rule"), this)),
      try_(new QAction(iconOf(Symbol::Play), tr("Tr&y It"), this)),
      measure_(new QAction(tr("What Is Each &Worth?"), this)),
      details_(new QAction(tr("&Inputs and Terms"), this)),
      showFault_(new QAction(tr("Show the &Fault"), this)),
      discard_(new QAction(tr("Discard the &Text"), this)),
      minds_(new MindSelector(desk.design(), desk.session())), tabs_(new QTabWidget),
      form_(new RuleForm(add_)), text_(new RuleTextEdit), evolved_(new EvolvedRuleList),
      error_(new ErrorLabel("ruleError")), warnings_(new ErrorLabel("ruleWarnings")),
      inputs_(new InputPanel), terms_(new TermEditor(std::bind_front(&RulesBench::edit, this))),
      map_(new WinningStatePlot), race_(new MindRace(race)) {
    tabs_->setCornerWidget(panel(row({buttonFor(try_, Qt::ToolButtonTextBesideIcon),
                                      buttonFor(measure_, Qt::ToolButtonTextOnly),
                                      buttonFor(details_, Qt::ToolButtonTextOnly)})));
    tabs_->addTab(form_, tr("Sentences"));
    tabs_->addTab(text_, tr("Text"));
    tabs_->addTab(evolved_, tr("Evolved"));
    tabs_->setAccessibleName(tr("Rules"));
    QToolButton* const discard = buttonFor(discard_, Qt::ToolButtonTextOnly);
    connect(discard_, &QAction::visibleChanged, discard,
            [this, discard] { discard->setVisible(discard_->isVisible()); });
    warningRow_ =
        panel(row({{warnings_, 1}, buttonFor(showFault_, Qt::ToolButtonTextOnly), discard}));
    QWidget* const details =
        panel(row({{inputs_, 4}, {column({{terms_, 2}, {mapWithAxes(), 3}}), 5}}));
    details->layout()->setSpacing(2 * largeSpace);
    details->hide();
    form_->setShowsStrengths(false);
    details_->setCheckable(true);
    details_->setObjectName("details");
    connect(details_, &QAction::toggled, details, &QWidget::setVisible);
    connect(details_, &QAction::toggled, form_, &RuleForm::setShowsStrengths);
    QBoxLayout* const columns =
        row({{column({minds_,
                      {tabs_, 1},
                      race_,
                      progressRow(worth.runs(), tr("Progress of the measuring")),
                      error_,
                      warningRow_}),
              12},
             {details, 9}},
            largeSpace);
    columns->setSpacing(2 * largeSpace);
    setLayout(columns);
    setFocusProxy(tabs_);
    addActions();
    connectRuleViews();
    connectParts();
}

QLayout* RulesBench::mapWithAxes() {
    auto* const across = named(new QComboBox, tr("Input across the map"), "across");
    auto* const up = named(new QComboBox, tr("Input up the map"), "up");
    for (const auto& [box, input] :
         {std::pair(across, Need::Hunger), std::pair(up, Need::Thirst)}) {
        offer(*box, inputLabels(), static_cast<int>(input));
        connect(box, &QComboBox::activated, this, [=, this] {
            map_->setAxes(static_cast<Input>(across->currentIndex()),
                          static_cast<Input>(up->currentIndex()));
        });
    }
    return column({plainLabel(tr("Which state wins"), TextStyle::Heading),
                   row({new QLabel("↑"), {up, 1}, new QLabel("→"), {across, 1}}),
                   {map_, 1}});
}

void RulesBench::addActions() {
    QMenu* const menu = addMenu(new QMenu(tr("&Rules"), this));
    const auto withCurrent = [this](auto signal) {
        return [this, signal] {
            if (const auto index = form_->current()) {
                emit(form_->*signal)(*index);
            }
        };
    };
    add_->setShortcut(QKeySequence("Ctrl+R"));
    connect(add_, &QAction::triggered, this, [this] {
        insertRule(tr("Add a Rule"), static_cast<int>(book().rules.size()),
                   parseRule("if hunger is high then graze with 0.5", book().terms));
    });
    connect(discard_, &QAction::triggered, this, [this] { type(book().rules, {}, false); });
    connect(showFault_, &QAction::triggered, this, [this] {
        if (draft()) {
            tabs_->setCurrentWidget(text_);
            return;
        }
        if (review_.gap) {
            details_->setChecked(true);
            inputs_->setInputs(*review_.gap);
        }
        if (!review_.neverFire.empty()) {
            tabs_->setCurrentWidget(form_);
            form_->goTo(review_.neverFire.front());
        }
    });
    try_->setShortcut(QKeySequence("Ctrl+Shift+T"));
    try_->setToolTip(tr("Race these rules against the old ones on copies of the desk, and see "
                        "which leave more descendants"));
    connect(try_, &QAction::triggered, this, [this] { race_->start(mind()); });
    measure_->setShortcut(QKeySequence("Ctrl+Shift+W"));
    measure_->setToolTip(tr("For each rule, race a mind without it against the whole mind"));
    connect(measure_, &QAction::triggered, this, [this] {
        std::vector<int> rules;
        for (int rule = 0; rule < std::ssize(book().rules); ++rule) {
            if (book().rules[rule].enabled) {
                rules.push_back(rule);
            }
        }
        tabs_->setCurrentWidget(form_);
        measure(rules);
    });
    details_->setShortcut(QKeySequence("Ctrl+Shift+I"));
    details_->setToolTip(
        tr("Show sliders for the inputs, the shapes of the terms, and a map of which state wins"));
    menu->addActions({try_, measure_, details_, add_});
    menu->addAction(tr("&Copy the Rule"), QKeySequence("Ctrl+D"), this,
                    withCurrent(&RuleForm::copied));
    menu->addAction(tr("&Delete the Rule"), QKeySequence("Ctrl+K"), this,
                    withCurrent(&RuleForm::deleted));
    menu->addAction(tr("&Reset to the Built-in Rules"), this, [this] {
        tryEdit(tr("Reset the Rules"), [](RuleBook& rules) { rules = builtInRules(); });
    });
    menu->addActions({showFault_, discard_});
    addMindActions(*menu);
    menu->addAction(tr("&Export for fuzzylite…"), this, [this] {
        askWhereToSave(this, tr("Export for fuzzylite"), "rules.fll", [this](const QString& path) {
            desk_.exportFile(path, [rules = book()] { return fllOf(rules); });
        });
    });
}

void RulesBench::addMindActions(QMenu& menu) {
    menu.addSeparator();
    menu.addAction(tr("&New Mind"), QKeySequence("Ctrl+Shift+N"), minds_,
                   &MindSelector::askForNewMind);
    QMenu* const shipped = menu.addMenu(tr("Ready-&made Minds"));
    for (const std::string_view name : shippedMindNames) {
        shipped->addAction(MindSelector::shippedMindLabel(name), this,
                           [this, name] { minds_->openShipped(name); });
    }
    menu.addAction(minds_->removeAction());
    menu.addSeparator();
}

void RulesBench::connectRuleViews() {
    connect(form_, &RuleForm::commented, this,
            [this](int index, const std::string& comment, bool continued) {
                tryEdit(
                    tr("Comment on a Rule"),
                    [&](RuleBook& rules) { rules.rules[index].comment = comment; }, continued);
            });
    connect(form_, &RuleForm::worthWanted, this, [this](int index) { measure({index}); });
    connect(evolved_, &EvolvedRuleList::adopted, this, &RulesBench::adopt);
    connect(&worth_, &RuleWorthJob::changed, this, &RulesBench::showWorth);
    connect(&desk_, &DeskDocument::opened, this, [this] { worth_.forget(); });
    connect(&worth_.runs(), &BackgroundRuns::failed, this,
            [this](const QString& cause) { error_->tell(sentenceOf(cause)); });
}

void RulesBench::connectParts() {
    Session& session = desk_.session();
    connect(&desk_.design(), &DesignDocument::changed, this, &RulesBench::showDesign);
    connect(minds_, &MindSelector::chosen, this, &RulesBench::showDesign);
    connect(form_, &RuleForm::changed, this, [this](int index, const Rule& rule) {
        tryEdit(tr("Change a Rule"), [&](RuleBook& rules) { rules.rules[index] = rule; });
    });
    connect(form_, &RuleForm::copied, this,
            [this](int index) { insertRule(tr("Copy a Rule"), index + 1, book().rules[index]); });
    connect(form_, &RuleForm::deleted, this, &RulesBench::deleteRule);
    connect(text_, &RuleTextEdit::changed, this,
            [this](const std::vector<Rule>& typed, bool continued) { type(typed, {}, continued); });
    connect(text_, &RuleTextEdit::drafted, this, [this](const std::string& text, bool continued) {
        type(book().rules, text, continued);
    });
    connect(inputs_, &InputPanel::changed, form_, &RuleForm::showInputs);
    connect(inputs_, &InputPanel::changed, terms_, &TermEditor::showInputs);
    connect(inputs_, &InputPanel::changed, map_, [this](const Inputs& inputs) {
        map_->showChoices(inputs_->rules(), inputs, inputs_->disposition());
    });
    connect(form_, &RuleForm::termInHand, terms_, &TermEditor::showTerm);
    connect(form_, &RuleForm::wanted, this, [this](State state) {
        insertRule(tr("Add a Rule"), static_cast<int>(book().rules.size()),
                   starterRule(book(), state));
    });
    connect(map_, &WinningStatePlot::picked, inputs_, &InputPanel::setInput);
    connect(inputs_, &InputPanel::creatureWanted, this, [this, &session] {
        if (const FramePtr& frame = session.frame(); frame && !frame->creatures.empty()) {
            const auto follower =
                std::ranges::find(frame->creatures, mind(), &CreatureSnapshot::mind);
            const CreatureId anyone =
                follower != frame->creatures.end() ? follower->id : frame->creatures.front().id;
            session.select(frame->selected ? frame->selected->id : anyone);
        }
    });
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        if (isVisible()) {
            inputs_->showFrame(*frame);
            if (frame->livingMinds != living_) {
                showLiving();
            }
        }
    });
}

int RulesBench::mind() const {
    return minds_->mind();
}

QVariantList RulesBench::view() const {
    return {mind(), tabs_->currentIndex(), details_->isChecked()};
}

void RulesBench::showView(const QVariantList& view) {
    minds_->choose(view[0].toInt());
    tabs_->setCurrentIndex(view[1].toInt());
    details_->setChecked(view[2].toBool());
}

const RuleBook& RulesBench::book() const {
    return desk_.design().scenario().rulesOf(mind());
}

void RulesBench::edit(const QString& label, const std::function<void(RuleBook&)>& change,
                      bool continued) {
    const auto checked = [&](Design& design) {
        change(design.scenario.rulesOf(mind()));
        // Mending the text would take this change back.
        if (draft() && design.scenario.rulesOf(mind()).rules != book().rules) {
            throw InputError(
                phrase("the text has a line that cannot be read; mend it or discard it first"));
        }
        checkLimits(design.scenario.rulesOf(mind()));
    };
    desk_.design().edit(DesignPart::Rules, label, checked, continued);
}

std::optional<std::string> RulesBench::draft() const {
    const Design& design = desk_.design().design();
    const auto found = design.ruleTexts.find(std::string(design.scenario.mindName(mind())));
    return found == design.ruleTexts.end() ? std::nullopt : std::optional(found->second);
}

void RulesBench::type(const std::vector<Rule>& rules, const std::optional<std::string>& text,
                      bool continued) {
    const auto change = [&](Design& design) {
        const std::string name(design.scenario.mindName(mind()));
        design.scenario.rulesOf(mind()).rules = rules;
        design.ruleTexts.erase(name);
        if (text) {
            design.ruleTexts[name] = *text;
        }
    };
    error_->attempt(
        [&] { desk_.design().edit(DesignPart::Rules, tr("Type Rules"), change, continued); });
}

void RulesBench::tryEdit(const QString& label, const std::function<void(RuleBook&)>& change,
                         bool continued) {
    if (!error_->attempt([&] { edit(label, change, continued); })) {
        form_->showRules(book(), review_);
    }
}

void RulesBench::insertRule(const QString& label, int index, const Rule& rule) {
    tryEdit(label, [&](RuleBook& rules) { rules.rules.insert(rules.rules.begin() + index, rule); });
    tabs_->setCurrentWidget(form_);
    form_->goTo(index);
}

void RulesBench::deleteRule(int index) {
    tryEdit(tr("Delete a Rule"),
            [index](RuleBook& rules) { rules.rules.erase(rules.rules.begin() + index); });
}

void RulesBench::adopt(const Rule& rule, std::optional<std::uint32_t> replaces) {
    const std::vector<std::uint32_t> ids = ruleIdsOf(book());
    const auto place = static_cast<std::size_t>(std::ranges::find(ids, replaces) - ids.begin());
    tryEdit(tr("Adopt a Rule"), [&](RuleBook& rules) {
        rules.rules.resize(std::max(ids.size(), place + 1));
        const std::string comment = rules.rules[place].comment;
        rules.rules[place] = rule;
        rules.rules[place].comment = comment;
    });
    tabs_->setCurrentWidget(form_);
    form_->goTo(static_cast<int>(place));
}

void RulesBench::measure(const std::vector<int>& rules) {
    error_->attempt([&] { worth_.start(desk_.design().exported(), mind(), rules); });
}

void RulesBench::showWorth() {
    form_->showWorth(worth_.sharesFor(book()));
}

void RulesBench::explain(int mind, int rule) {
    minds_->choose(mind);
    tabs_->setCurrentWidget(rule < 0 ? static_cast<QWidget*>(evolved_) : form_);
    details_->setChecked(true);
    form_->goTo(rule);
    inputs_->setLive(true);
}

void RulesBench::showMind(int mind) {
    minds_->choose(mind);
}

void RulesBench::showEvent(QShowEvent* /*event*/) {
    showDesign();
    if (const FramePtr& frame = desk_.session().frame()) {
        inputs_->showFrame(*frame);
    }
}

void RulesBench::showLiving() {
    const FramePtr& frame = desk_.session().frame();
    if (!frame || !frame->livingMinds) {
        return;
    }
    living_ = frame->livingMinds;
    // The desk may not have this mind yet, or may have it under another number.
    const std::string_view name = desk_.design().scenario().mindName(mind());
    const int running = frame->scenario->mindNamed(name);
    const LivingMind living =
        frame->scenario->mindName(running) == name && running < std::ssize(*living_)
            ? (*living_)[running]
            : LivingMind();
    form_->showLiving(living);
    evolved_->showMind(living, book());
    tabs_->setTabText(tabs_->indexOf(evolved_), evolved_->count() > 0
                                                    ? tr("Evolved (%1)").arg(evolved_->count())
                                                    : tr("Evolved"));
}

void RulesBench::showDesign() {
    if (isVisible() && std::exchange(shown_, book()) != book()) {
        review_ = reviewOf(*shown_);
        terms_->showRules(*shown_);
        form_->showRules(*shown_, review_);

        inputs_->showRules(*shown_);
    }
    if (isVisible()) {
        text_->showRules(book(), draft());
        showLiving();
        showWorth();
    }
    showWarnings();
}

void RulesBench::showWarnings() {
    QStringList warnings;
    if (!review_.neverFire.empty()) {
        QStringList numbers;
        for (const int index : std::span(review_.neverFire)
                                   .first(std::min<std::size_t>(20, review_.neverFire.size()))) {
            numbers << QString::number(index + 1);
        }
        warnings << (numbers.size() == 1 ? tr("Rule %1 can never fire.")
                                         : tr("Rules %1 can never fire."))
                        .arg(numbers.join(", "));
    }
    if (review_.gap) {
        QStringList values;
        for (std::size_t i = 0; i < inputNames.size(); ++i) {
            if ((*review_.gap)[i] > 0) {
                values << translated(inputNames[i]) + " = " +
                              locale().toString((*review_.gap)[i], 'g', 3);
            }
        }
        if (std::ranges::count(book().rules, true, &Rule::enabled) == 0) {
            warnings << tr(
                "There are no rules to follow, so the creatures will idle until they die.");
        } else {
            warnings << (values.isEmpty()
                             ? tr("No rule fires when every input is 0, so a creature idles then.")
                             : tr("No rule fires with %1 and the other inputs 0, so a creature "
                                  "idles then.")
                                   .arg(values.join("; ")));
        }
    }
    discard_->setVisible(draft().has_value());
    if (draft()) {
        warnings.prepend(tr(
            "The text has a line that cannot be read, so the rules are still those of the form."));
    }
    showFault_->setEnabled(!warnings.isEmpty());
    if (desk_.design().scenario().life.mind == MindKind::Crisp) {
        warnings << tr("This desk's minds are crisp, so no creature follows these rules.");
    }
    warnings_->tell(warnings.join('\n'));
    warningRow_->setVisible(!warnings.isEmpty());
}

} // namespace morpheme
