#include "editors/rules/evolved_rule_list.h"
#include "core/mind/rule_text.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/rule_sentences.h"
#include "widgets/text_style.h"
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace morpheme {

namespace {

constexpr int mostEvolvedRows = 12;

} // namespace

EvolvedRuleList::EvolvedRuleList(QWidget* parent)
    : QWidget(parent), hint_(plainLabel({}, TextStyle::Quiet)) {
    QBoxLayout* const list = column({});
    for (int i = 0; i < mostEvolvedRows; ++i) {
        addRow(*list);
    }
    list->addStretch();
    setLayout(column({hint_, {scrolling(panel(list)), 1}}, smallSpace));
    showMind({}, {});
}

void EvolvedRuleList::addRow(QBoxLayout& list) {
    auto* const adopt = named(new QPushButton(tr("Adopt")),
                              tr("Write this rule into the mind, for all who follow it"), "adopt");
    connect(adopt, &QPushButton::clicked, this, [this, place = rows_.size()] {
        const Row shown = rows_[place];
        emit adopted(shown.rule, shown.replaces);
    });
    QLabel* const sentence = plainLabel();
    QLabel* const facts = plainLabel({}, TextStyle::Quiet);
    sentence->setObjectName("evolvedRule");
    QBoxLayout* const texts = column({sentence, facts});
    texts->setSpacing(0);
    rows_.push_back({panel(row({{texts, 1}, adopt}, 3)), sentence, facts});
    list.addWidget(rows_.back().whole);
}

void EvolvedRuleList::showMind(const LivingMind& living, const RuleBook& book) {
    const std::vector<std::uint32_t> ids = ruleIdsOf(book);
    std::vector<const NewRule*> made;
    for (const NewRule& rule : living.newRules) {
        if (std::ssize(made) < mostEvolvedRows && std::ranges::count(ids, rule.id) == 0 &&
            ruleOf({.text = rule.text}, book)) {
            made.push_back(&rule);
        }
    }
    // Under the pointer the rows keep their places, or a click could adopt another rule.
    const auto placeOf = [&](const NewRule* rule) {
        return std::ranges::find(rows_, *ruleOf({.text = rule->text}, book), &Row::rule) -
               rows_.begin();
    };
    if (underMouse()) {
        std::ranges::stable_sort(made, {}, placeOf);
    }
    count_ = static_cast<int>(made.size());
    for (int i = 0; i < mostEvolvedRows; ++i) {
        Row& shown = rows_[i];
        shown.whole->setVisible(i < count_);
        if (i >= count_) {
            continue;
        }
        const NewRule& rule = *made[i];
        shown.rule = *ruleOf({.text = rule.text}, book);
        shown.replaces = rule.replaces;
        shown.sentence->setText(verbLabel(shown.rule.state) + ": " +
                                sentenceFor(shown.rule.condition, book));
        QString facts = tr("%1 of %2 have it, and %3 have acted on it.")
                            .arg(rule.bearers)
                            .arg(living.followers)
                            .arg(rule.users);
        facts +=
            rule.since > 0 ? ' ' + tr("It arose at %1.").arg(clockText(rule.since)) : QString();
        if (const auto old = std::ranges::find(ids, rule.replaces); old != ids.end()) {
            facts += ' ' + tr("It replaces rule %1.").arg(old - ids.begin() + 1);
        }
        shown.facts->setText(facts);
    }
    hint_->setText(count_ > 0 ? tr("These rules arose by mutation. Many spread by mere chance, so "
                                   "adopt one and see what it is worth.")
                              : tr("None of those who follow this mind has a rule of its own yet. "
                                   "Let the desk run."));
}

} // namespace morpheme
