#include "editors/rules/rule_form.h"

#include "core/mind/rule_text.h"
#include "editors/rules/rule_edits.h"
#include "editors/rules/rule_row.h"
#include "editors/rules/rule_sentence.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/rule_sentences.h"
#include "widgets/text_style.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QTimer>
#include <QToolButton>

namespace morpheme {
namespace {

constexpr int pageSize = 60; ///< a thousand sentences would be slow to lay out at each change

constexpr auto statesInOrder = [] {
    auto states = every<State>;
    std::ranges::sort(states, {}, [](State state) { return stateTable[state].rank; });
    return states;
}();

} // namespace

RuleForm::RuleForm(QAction* add, QWidget* parent)
    : QWidget(parent), filter_(named(new QComboBox, tr("Which rules to show"), "filter")),
      page_(named(new QComboBox, tr("Page"), "page")), list_(column({})),
      area_(scrolling(panel(column({list_, {}})))), editor_(new RuleRow(area_->widget())) {
    filter_->addItem(tr("All states"));
    for (const State state : statesInOrder) {
        filter_->addItem(verbLabel(state));
        headings_[state] = headingFor(state);
    }
    page_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list_->setSpacing(2);
    editor_->hide();
    QLabel* const hint = plainLabel(
        tr("Click a rule to change it. Try It shows whether that helps."), TextStyle::Quiet);
    setLayout(
        column({row({buttonFor(add, Qt::ToolButtonTextBesideIcon), {hint, 1}, page_, filter_}),
                {area_, 1}},
               smallSpace));
    for (QComboBox* const box : {filter_, page_}) {
        connect(box, &QComboBox::activated, this, &RuleForm::fillRows);
    }
    connect(editor_, &RuleRow::changed, this, &RuleForm::changed);
    connect(editor_, &RuleRow::copied, this, &RuleForm::copied);
    connect(editor_, &RuleRow::deleted, this, &RuleForm::deleted);
    connect(editor_, &RuleRow::worthWanted, this, &RuleForm::worthWanted);
    connect(editor_, &RuleRow::commented, this, &RuleForm::commented);
    connect(editor_, &RuleRow::termInHand, this, &RuleForm::termInHand);
}

QWidget* RuleForm::headingFor(State state) {
    auto* const add =
        new QAction(iconOf(Symbol::Add), tr("Add a Rule: %1").arg(verbLabel(state)), this);
    connect(add, &QAction::triggered, this, [this, state] { emit wanted(state); });
    QToolButton* const button = buttonFor(add);
    button->setIconSize({14, 14});
    button->setObjectName("add:" + QString::fromStdString(std::string(nameOf(state))));
    auto* const swatch = new QLabel;
    swatch->setFixedSize(10, 10);
    swatch->setStyleSheet("border-radius: 5px; background: " + stateColour(state).name());
    QLabel* const name = plainLabel(state == State::Rest ? tr("Rest or sleep") : verbLabel(state),
                                    TextStyle::Heading);
    name->setWordWrap(false);
    QWidget* const heading = panel(row({swatch, name, button, {}}));
    heading->setParent(area_->widget());
    return heading;
}

RuleSentence* RuleForm::sentenceAt(std::size_t place) {
    if (place == sentences_.size()) {
        connect(sentences_.emplace_back(new RuleSentence(area_->widget())), &RuleSentence::clicked,
                this, &RuleForm::toggle);
    }
    return sentences_[place];
}

std::vector<int> RuleForm::listed() const {
    std::vector<int> indices;
    for (int group = 1; const State state : statesInOrder) {
        const bool isShown = filter_->currentIndex() == group++ || filter_->currentIndex() == 0;
        for (int i = 0; isShown && i < std::ssize(book_.rules); ++i) {
            if (book_.rules[i].state == state) {
                indices.push_back(i);
            }
        }
    }
    return indices;
}

void RuleForm::showRules(const RuleBook& book, const RuleReview& review) {
    if (book.rules.size() != book_.rules.size()) {
        open_.reset(); // its number may be another rule's now
    }
    const bool moved = open_ && book.rules[*open_].state != book_.rules[*open_].state;
    book_ = book;
    review_ = review;
    ids_ = ruleIdsOf(book);
    moved ? goTo(*open_) : fillRows();
}

void RuleForm::fillRows() {
    const std::vector<int> indices = listed();
    QStringList pages;
    for (std::size_t first = 0; first < indices.size(); first += pageSize) {
        pages << tr("Page %1").arg(pages.size() + 1);
    }
    const int page =
        std::max(0, std::min(page_->currentIndex(), static_cast<int>(pages.size()) - 1));
    offer(*page_, pages, page);
    page_->setVisible(pages.size() > 1);
    auto shown = std::span(indices).subspan(std::size_t{pageSize} * page);
    shown = shown.first(std::min<std::size_t>(pageSize, shown.size()));

    std::vector<QWidget*> rows;
    std::size_t next = 0;
    for (int group = 1; const State state : statesInOrder) {
        const auto isNext = [&] {
            return next < shown.size() && book_.rules[shown[next]].state == state;
        };
        // A state with no rule keeps its heading, so that one can be added.
        if (filter_->currentIndex() == group++ || isNext() ||
            (filter_->currentIndex() == 0 && pages.size() <= 1)) {
            rows.push_back(headings_[state]);
        }
        for (; isNext(); ++next) {
            const bool neverFires = std::ranges::binary_search(review_.neverFire, shown[next]);
            RuleSentence* const sentence = sentenceAt(next);
            sentence->showRule(book_, shown[next], neverFires);
            sentence->setOpen(open_ == shown[next]);
            rows.push_back(sentence);
            if (open_ == shown[next]) {
                editor_->showRule(book_, shown[next], neverFires);
                rows.push_back(editor_);
            }
        }
    }
    arrange(rows);
    showInputs(inputs_);
    showLiving(living_);
    showWorth(shares_);
}

/// What stays is never hidden, so that it keeps the keyboard.
void RuleForm::arrange(const std::vector<QWidget*>& rows) {
    while (const std::unique_ptr<QLayoutItem> old{list_->takeAt(0)}) {
        if (std::ranges::count(rows, old->widget()) == 0) {
            old->widget()->hide();
        }
    }
    for (QWidget* const heading : headings_) {
        heading->setVisible(std::ranges::count(rows, heading) > 0);
    }
    for (QWidget* const each : rows) {
        list_->addWidget(each);
        each->show();
    }
    chainTabs(*area_->widget());
}

void RuleForm::showLiving(LivingMind living) {
    living_ = std::move(living);
    for (RuleSentence* const shown : sentences_) {
        if (!shown->isHidden()) {
            shown->showLiving(living_);
        }
    }
    if (open_) {
        const auto found = living_.written.find(ids_[*open_]);
        editor_->showLivingFactor(
            found != living_.written.end() ? std::optional(found->second.factor) : std::nullopt);
    }
}

void RuleForm::showWorth(std::map<int, Interval> shares) {
    shares_ = std::move(shares);
    for (RuleSentence* const shown : sentences_) {
        const auto found = shares_.find(shown->index());
        shown->showWorth(found != shares_.end() ? std::optional(found->second) : std::nullopt);
    }
}

void RuleForm::setShowsStrengths(bool shown) {
    showsStrengths_ = shown;
    editor_->setShowsStrength(shown);
    showInputs(inputs_);
}

void RuleForm::showInputs(const Inputs& inputs) {
    inputs_ = inputs;
    for (RuleSentence* const shown : sentences_) {
        if (!shown->isHidden()) {
            shown->showStrength(
                showsStrengths_ ? book_.strength(book_.rules[shown->index()], inputs) : 0);
        }
    }
    if (open_) {
        editor_->showStrength(book_.strength(book_.rules[*open_], inputs));
    }
}

void RuleForm::toggle(int index) {
    if (open_ != index) {
        goTo(index);
    } else {
        open_.reset();
        fillRows();
    }
}

void RuleForm::goTo(int index) {
    if (index < 0 || index >= std::ssize(book_.rules)) {
        return;
    }
    open_ = index;
    if (std::ranges::count(listed(), index) == 0) {
        filter_->setCurrentIndex(0);
    }
    fillRows();
    const std::vector<int> indices = listed();
    const auto place = std::ranges::find(indices, index) - indices.begin();
    page_->setCurrentIndex(static_cast<int>(place / pageSize));
    fillRows();
    RuleSentence* const wanted = sentences_[place % pageSize];
    wanted->setFocus();
    emit termInHand(clauseAt(book_.rules[index].condition, 0).term);
    // A new row has no place until the layouts have had their turn.
    QTimer::singleShot(50, wanted, [this, wanted] {
        area_->ensureWidgetVisible(editor_);
        area_->ensureWidgetVisible(wanted);
    });
}

std::optional<int> RuleForm::current() const {
    const auto* const sentence = qobject_cast<const RuleSentence*>(focusWidget());
    return sentence != nullptr && !sentence->isHidden() ? sentence->index() : open_;
}

} // namespace morpheme
