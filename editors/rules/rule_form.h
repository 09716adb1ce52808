#pragma once

#include "core/ecology/world/living_minds.h"
#include "core/experiment/statistics.h"
#include "core/mind/rule_review.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;

class QScrollArea;

namespace morpheme {

class RuleRow;
class RuleSentence;

/// The rules as sentences under their states, a page at a time. One of them is open for editing.
class RuleForm : public QWidget {
    Q_OBJECT

public:
    explicit RuleForm(QAction* add, QWidget* parent = nullptr);

    void showRules(const RuleBook& book, const RuleReview& review);
    void showInputs(const Inputs& inputs);
    void showLiving(LivingMind living);
    void showWorth(std::map<int, Interval> shares);

    /// Whether a bar under each sentence shows how strongly it fires.
    void setShowsStrengths(bool shown);
    /// Opens a rule, scrolls to it and gives it the keyboard.
    void goTo(int index);
    /// The rule whose sentence has the keyboard, or else the open one, if any.
    std::optional<int> current() const;

signals:
    void changed(int index, const morpheme::Rule& rule);
    void copied(int index);
    void deleted(int index);
    void worthWanted(int index);
    void commented(int index, const std::string& comment, bool continued);
    void wanted(morpheme::State state); ///< a new rule for it
    /// The term of the condition in hand, as an index in the book.
    void termInHand(int term);

private:
    std::vector<int> listed() const;
    void fillRows();
    QWidget* headingFor(State state);
    RuleSentence* sentenceAt(std::size_t place);
    void toggle(int index);
    void arrange(const std::vector<QWidget*>& rows);

    RuleBook book_;
    RuleReview review_;
    Inputs inputs_{};
    std::vector<std::uint32_t> ids_; ///< of the book's rules
    LivingMind living_;
    std::map<int, Interval> shares_; ///< by a rule's index
    bool showsStrengths_ = false;
    QComboBox* filter_;
    QComboBox* page_;

    QBoxLayout* list_;
    QScrollArea* area_;
    EnumArray<State, QWidget*> headings_{};
    std::vector<RuleSentence*> sentences_;
    RuleRow* editor_;
    std::optional<int> open_;
};

} // namespace morpheme
