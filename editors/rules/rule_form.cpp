#include "editors/rules/rule_form.h"

#include "core/mind/rule_text.h"
#include "editors/rules/rule_row.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

#include <QApplication>
#include <QCheckBox>
#include <QScrollArea>
#include <QTimer>

namespace morpheme {
namespace {

constexpr int pageSize = 40; ///< a thousand rules would be ten thousand drop-downs

} // namespace

RuleForm::RuleForm(QAction* add, QWidget* parent)
    : QWidget(parent), filter_(named(new QComboBox, tr("Which rules to show"), "filter")),
      page_(named(new QComboBox, tr("Page"), "page")),
      none_(plainLabel(tr("There is no rule here yet."), TextStyle::Quiet)), list_(column({})),
      area_(scrolling(panel(column({list_, none_, {}})))) {
    filter_->addItem(tr("All states"));
    for (const std::string_view state : stateNames) {
        filter_->addItem(translated(state));
    }
    page_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list_->setSpacing(4);
    setLayout(column(
        {row({buttonFor(add, Qt::ToolButtonTextBesideIcon), {}, page_, filter_}), {area_, 1}},
        smallSpace));
    for (QComboBox* const box : {filter_, page_}) {
        connect(box, &QComboBox::activated, this, &RuleForm::fillRows);
    }
}

std::vector<int> RuleForm::listed() const {
    std::vector<int> indices;
    for (int i = 0; i < std::ssize(book_.rules); ++i) {
        if (filter_->currentIndex() == 0 ||
            filter_->currentIndex() == 1 + static_cast<int>(book_.rules[i].state)) {
            indices.push_back(i);
        }
    }
    return indices;
}

void RuleForm::showRules(const RuleBook& book, const RuleReview& review) {
    book_ = book;
    review_ = review;
    ids_ = ruleIdsOf(book);
    fillRows();
}

void RuleForm::fillRows() {
    const std::vector<int> indices = listed();
    QStringList pages;
    for (std::size_t first = 0; first < indices.size(); first += pageSize) {
        pages << tr("From rule %1").arg(indices[first] + 1);
    }
    const int page =
        std::max(0, std::min(page_->currentIndex(), static_cast<int>(pages.size()) - 1));
    offer(*page_, pages, page);
    page_->setVisible(pages.size() > 1);
    none_->setVisible(indices.empty());

    const auto shown = std::span(indices).subspan(std::size_t{pageSize} * page);
    for (std::size_t i = 0;
         i < std::max(rows_.size(), std::min<std::size_t>(pageSize, shown.size())); ++i) {
        if (i == rows_.size()) {
            RuleRow* const added = rows_.emplace_back(new RuleRow);
            list_->addWidget(added);
            connect(added, &RuleRow::changed, this, &RuleForm::changed);
            connect(added, &RuleRow::copied, this, &RuleForm::copied);
            connect(added, &RuleRow::deleted, this, &RuleForm::deleted);
        }
        if (i < shown.size()) {
            rows_[i]->showRule(book_, shown[i],
                               std::ranges::binary_search(review_.neverFire, shown[i]));
        }
        rows_[i]->setVisible(i < shown.size());
    }
    showInputs(inputs_);
    showLivingFactors(factors_);
}

void RuleForm::showLivingFactors(MeanRuleFactors factors) {
    factors_ = std::move(factors);
    for (RuleRow* const shown : rows_) {
        if (!shown->isHidden()) {
            const auto found = factors_.find(ids_[shown->index()]);
            shown->showLivingFactor(found != factors_.end() ? std::optional(found->second)
                                                            : std::nullopt);
        }
    }
}

void RuleForm::showInputs(const Inputs& inputs) {
    inputs_ = inputs;
    for (RuleRow* const shown : rows_) {
        if (!shown->isHidden()) {
            shown->showStrength(book_.strength(book_.rules[shown->index()], inputs));
        }
    }
}

void RuleForm::goTo(int index) {
    if (index < 0 || index >= std::ssize(book_.rules)) {
        return;
    }
    if (!std::ranges::binary_search(listed(), index)) {
        filter_->setCurrentIndex(0);
        fillRows();
    }
    const std::vector<int> indices = listed();
    const auto place = std::ranges::find(indices, index) - indices.begin();
    page_->setCurrentIndex(static_cast<int>(place / pageSize));
    fillRows();
    RuleRow* const wanted = rows_[place % pageSize];
    wanted->findChild<QCheckBox*>()->setFocus();
    // A new row has no place until the layouts have had their turn.
    QTimer::singleShot(50, wanted, [this, wanted] { area_->ensureWidgetVisible(wanted); });
}

std::optional<int> RuleForm::current() const {
    const auto found = std::ranges::find_if(rows_, [this](const RuleRow* shown) {
        return !shown->isHidden() && shown->isAncestorOf(focusWidget());
    });
    return found == rows_.end() ? std::nullopt : std::optional((*found)->index());
}

} // namespace morpheme
