#pragma once

#include "core/ecology/rule_factors.h"
#include "core/mind/rule_review.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QScrollArea;

namespace morpheme {

class RuleRow;

/// The rules as rows, a page at a time.
class RuleForm : public QWidget {
    Q_OBJECT

public:
    explicit RuleForm(QAction* add, QWidget* parent = nullptr);

    void showRules(const RuleBook& book, const RuleReview& review);
    void showInputs(const Inputs& inputs);
    void showLivingFactors(MeanRuleFactors factors);
    /// Scrolls to a rule and gives it the keyboard.
    void goTo(int index);
    /// The rule that has the keyboard, if any.
    std::optional<int> current() const;

signals:
    void changed(int index, const morpheme::Rule& rule);
    void copied(int index);
    void deleted(int index);

private:
    std::vector<int> listed() const;
    void fillRows();

    RuleBook book_;
    RuleReview review_;
    Inputs inputs_{};
    std::vector<std::uint32_t> ids_; ///< of the book's rules
    MeanRuleFactors factors_;
    QComboBox* filter_;
    QComboBox* page_;
    QLabel* none_;
    QBoxLayout* list_;
    QScrollArea* area_;
    std::vector<RuleRow*> rows_;
};

} // namespace morpheme
