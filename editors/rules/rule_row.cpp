#include "editors/rules/rule_row.h"

#include "core/mind/rule_text.h"
#include "editors/rules/rule_edits.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/rule_sentences.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace morpheme {
namespace {

using Kind = Condition::Kind;

/// Those that the drop-down always offers.
const std::vector<std::vector<Hedge>>& usualHedges() {
    using enum Hedge;
    static const std::vector<std::vector<Hedge>> all{
        {}, {Very}, {Somewhat}, {Extremely}, {Seldom}, {Not}, {Not, Very}, {Not, Somewhat}};
    return all;
}

QString relationLabel(const std::vector<Hedge>& hedges) {
    QString label = RuleRow::tr("is");
    for (const Hedge hedge : hedges) {
        label += ' ' + translated(hedgeNames[static_cast<std::size_t>(hedge)]);
    }
    return label;
}

QStringList labelsOf(Names names) {
    return mappedTo<QStringList>(names, translated);
}

QComboBox* dropDown(const QString& name, const char* id, int letters) {
    auto* const box = named(new QComboBox, name, id);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setIconSize({0, 0});
    box->setMinimumWidth(letters * box->fontMetrics().averageCharWidth() + 22);
    box->setMaxVisibleItems(20);
    passWheelOn(box);
    return box;
}

} // namespace

QStringList inputLabels() {
    return labelsOf(inputNames);
}

RuleRow::RuleRow(QWidget* parent)
    : QFrame(parent), clauses_(column({})),
      enabled_(named(new QCheckBox, tr("Switched on"), "enabled")),
      state_(dropDown(tr("State"), "state", 9)),
      weight_(named(new QDoubleSpinBox, tr("Weight"), "weight")),
      strength_(named(new QProgressBar, tr("How strongly it fires"), "strength")),
      living_(named(plainLabel({}, TextStyle::Quiet),
                    tr("The weight that evolution has given this rule, as a mean over the living"),
                    "livingWeight")),
      comment_(named(new QLineEdit, tr("Comment"))), warning_(new ErrorLabel("warning")) {
    setFrameShape(StyledPanel);
    clauses_->setSpacing(2);
    enabled_->setText(tr("On"));
    state_->addItems(labelsOf(stateNames));
    weight_->setRange(0, 1);
    weight_->setSingleStep(0.05);
    weight_->setKeyboardTracking(false);
    passWheelOn(weight_);
    strength_->setRange(0, 100);
    strength_->setFixedHeight(fontMetrics().height());
    strength_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* const copy = new QAction(iconOf(Symbol::Copy), tr("Copy the Rule"), this);
    auto* const remove = new QAction(iconOf(Symbol::Close), tr("Delete the Rule"), this);
    QBoxLayout* const outcome = column({row({new QLabel(tr("then")), {state_, 1}}),
                                        row({new QLabel(tr("with weight")), {weight_, 1}}),
                                        row({{strength_, 1}, buttonFor(copy), buttonFor(remove)}),
                                        living_,
                                        {}});
    living_->hide();
    outcome->setSpacing(2);
    setLayout(column({row({column({enabled_, {}}), {column({clauses_, {}}), 2}, {outcome, 1}}),
                      commentAndWorth(), warning_},
                     4));

    connect(enabled_, &QCheckBox::clicked, this,
            [this](bool on) { change([&](Rule& rule) { rule.enabled = on; }); });
    connect(state_, &QComboBox::activated, this, [this](int state) {
        change([&](Rule& rule) { rule.state = static_cast<State>(state); });
    });
    connect(weight_, &QDoubleSpinBox::valueChanged, this, [this](double weight) {
        change([&](Rule& rule) { rule.weight = static_cast<float>(weight); });
    });
    connect(copy, &QAction::triggered, this, [this] { emit copied(index_); });
    connect(remove, &QAction::triggered, this, [this] { emit deleted(index_); });
}

QLayout* RuleRow::commentAndWorth() {
    auto* const worth =
        named(new QPushButton(tr("What Is It Worth?")),
              tr("Race a mind without this rule against the whole mind"), "ruleWorth");
    connect(worth, &QPushButton::clicked, this, [this] { emit worthWanted(index_); });
    comment_->setPlaceholderText(tr("A comment, such as what the rule is for"));
    comment_->setMaxLength(longestComment);
    connect(comment_, &QLineEdit::textEdited, this, [this](const QString& text) {
        warning_->attempt([&] {
            Rule rule = rule_;
            rule.comment.clear();
            addToComment(rule.comment, text.toStdString());
            emit commented(index_, rule.comment, typing_.continues());
        });
    });
    return row({{comment_, 1}, worth});
}

void RuleRow::change(const std::function<void(Rule&)>& how) {
    Rule rule = rule_;
    how(rule);
    emit changed(index_, rule);
}

void RuleRow::addLine() {
    const int at = static_cast<int>(lines_.size());
    Line line{nullptr,
              new QLabel(tr("if")),
              dropDown(tr("And or or"), "link", 4),
              new QLabel,
              dropDown(tr("Input"), "input", 10),
              dropDown(tr("Relation"), "relation", 10),
              dropDown(tr("Term"), "term", 8),
              new QLabel};
    line.link->addItems({tr("and"), tr("or")});
    const int linkWidth = 34 + std::max({fontMetrics().horizontalAdvance(tr("and")),
                                         fontMetrics().horizontalAdvance(tr("or"))});
    line.link->setFixedWidth(linkWidth);
    line.start->setFixedWidth(linkWidth);
    line.start->setIndent(smallSpace);
    line.input->addItems(inputLabels());
    for (QLabel* const brackets : {line.opening, line.closing}) {
        brackets->setMinimumWidth(fontMetrics().horizontalAdvance('('));
    }

    const auto edit = [this, at](auto how) {
        return [this, at, how](int chosen) {
            change([&](Rule& rule) { how(rule.condition, at, chosen); });
            emit termInHand(clauseAt(rule_.condition, at).term);
        };
    };
    connect(line.link, &QComboBox::activated, this,
            edit([](Condition& whole, int index, int chosen) {
                setLinkBefore(whole, index, chosen == 0 ? Kind::And : Kind::Or);
            }));
    connect(line.input, &QComboBox::activated, this,
            edit([this](Condition& whole, int index, int chosen) {
                int& term = clauseAt(whole, index).term;
                term = likeTermOf(*book_, static_cast<Input>(chosen), term);
            }));
    connect(line.relation, &QComboBox::activated, this,
            edit([](Condition& whole, int index, int chosen) {
                if (chosen < std::ssize(usualHedges())) {
                    clauseAt(whole, index).hedges = usualHedges()[chosen];
                }
            }));
    connect(line.term, &QComboBox::activated, this,
            edit([this](Condition& whole, int index, int chosen) {
                int& term = clauseAt(whole, index).term;
                term = termsOf(*book_, book_->terms[term].input)[chosen];
            }));

    auto* const more = new QAction(iconOf(Symbol::More), tr("Add or Remove a Condition"), this);
    QToolButton* const button = buttonFor(more);
    button->setIconSize({14, 14});
    connect(more, &QAction::triggered, this, [=, this] {
        auto* const menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("Add an “&and” Condition"), this, [=, this] {
            change([&](Rule& rule) { addClause(rule.condition, at, Kind::And); });
        });
        menu->addAction(tr("Add an “&or” Condition"), this, [=, this] {
            change([&](Rule& rule) { addClause(rule.condition, at, Kind::Or); });
        });
        menu->addAction(
                tr("&Remove This Condition"), this,
                [=, this] { change([&](Rule& rule) { removeClause(rule.condition, at); }); })
            ->setEnabled(rule_.condition.kind != Kind::Clause);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    line.whole = panel(row({line.start,
                            line.link,
                            line.opening,
                            {line.input, 1},
                            {line.relation, 1},
                            {line.term, 1},
                            line.closing,
                            button}));
    line.whole->layout()->setSpacing(2);
    for (QWidget* const part : {line.link, line.input, line.relation, line.term}) {
        part->installEventFilter(this);
    }
    clauses_->addWidget(line.whole);
    lines_.push_back(line);
}

bool RuleRow::eventFilter(QObject* watched, QEvent* event) {
    const auto line = std::ranges::find(lines_, watched->parent(), &Line::whole);
    if (event->type() == QEvent::FocusIn && line != lines_.end()) {
        emit termInHand(clauseAt(rule_.condition, static_cast<int>(line - lines_.begin())).term);
    }
    return false;
}

void RuleRow::showCondition(const Condition& condition, Kind link, int opened, int closed,
                            int& next) {
    for (const Condition& part : condition.parts) {
        const bool first = &part == &condition.parts.front();
        const int own = part.kind == Kind::Clause ? 0 : 1;
        showCondition(part, first ? link : condition.kind, own + (first ? opened : 0),
                      own + (&part == &condition.parts.back() ? closed : 0), next);
    }
    if (condition.kind != Kind::Clause) {
        return;
    }
    if (next == std::ssize(lines_)) {
        addLine();
    }
    const Line& line = lines_[next++];
    const Input input = book_->terms[condition.term].input;
    const std::vector<int> terms = termsOf(*book_, input);
    auto names = mappedTo<QStringList>(
        terms, [&](const int term) { return translated(book_->terms[term].name); });
    line.whole->show();
    line.whole->setEnabled(rule_.enabled);
    line.start->setVisible(link == Kind::Clause);
    line.link->setVisible(link != Kind::Clause);
    line.link->setCurrentIndex(link == Kind::Or ? 1 : 0);
    line.opening->setText(QString(opened, '('));
    line.closing->setText(QString(closed, ')'));
    line.input->setCurrentIndex(static_cast<int>(input));
    QStringList relations{tr("is"),        tr("is very"), tr("is somewhat"), tr("is extremely"),
                          tr("is seldom"), tr("is not"),  tr("is not very"), tr("is not somewhat")};
    const auto usual = std::ranges::find(usualHedges(), condition.hedges);
    if (usual == usualHedges().end()) {
        relations << relationLabel(condition.hedges);
    }
    offer(*line.relation, relations, static_cast<int>(usual - usualHedges().begin()));
    offer(*line.term, names,
          static_cast<int>(std::ranges::find(terms, condition.term) - terms.begin()));
}

void RuleRow::showRule(const RuleBook& book, int index, bool neverFires) {
    book_ = &book;
    index_ = index;
    rule_ = book.rules[index];
    const std::size_t before = lines_.size();
    int next = 0;
    showCondition(rule_.condition, Kind::Clause, 0, 0, next);
    for (; next < std::ssize(lines_); ++next) {
        lines_[next].whole->hide();
    }
    if (lines_.size() != before) {
        chainTabs(*this);
    }
    const QSignalBlocker quiet(weight_);
    setAccessibleName(tr("Rule %1").arg(index + 1));

    enabled_->setChecked(rule_.enabled);
    state_->setCurrentIndex(static_cast<int>(rule_.state));
    weight_->setValue(rule_.weight);
    if (const QString comment = commentOf(rule_).replace('\n', ' ');
        comment != comment_->text().trimmed()) {
        comment_->setText(comment);
        typing_.end();
    }
    const QString why = rule_.weight == 0 ? tr("It can never fire: its weight is 0.")
                                          : tr("It can never fire: no inputs meet its conditions.");
    warning_->tell(neverFires ? why : QString());
}

void RuleRow::showLivingFactor(std::optional<float> factor) {
    const float weight = std::min(1.0F, rule_.weight * factor.value_or(1));
    living_->setText(tr("In the living: %1").arg(locale().toString(weight, 'f', 2)));
    living_->setVisible(factor.has_value());
}

void RuleRow::showStrength(float strength) {
    strength_->setValue(static_cast<int>(std::lround(100 * strength)));
    strength_->setFormat(locale().toString(strength, 'f', 2));
}

void RuleRow::setShowsStrength(bool shown) {
    strength_->setVisible(shown);
}

} // namespace morpheme
