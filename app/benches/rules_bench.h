#pragma once

#include "app/benches/bench.h"
#include "core/ecology/world/living_minds.h"
#include "core/mind/rule_review.h"
#include "editors/desk_document.h"

class QTabWidget;

namespace morpheme {

class EvolvedRuleList;
class InputPanel;
class MindRace;
class MindRaceJob;
class MindSelector;
class ErrorLabel;
class RuleForm;
class RuleTextEdit;
class RuleWorthJob;
class WinningStatePlot;
class TermEditor;

/// The rules of a mind, as a form and as text, with what they would decide.
class RulesBench : public Bench {
    Q_OBJECT

public:
    RulesBench(DeskDocument& desk, MindRaceJob& race, RuleWorthJob& worth);

    /// Shows one rule, with the selected creature's live values. A negative one is an evolved rule.
    void explain(int mind, int rule);
    void showMind(int mind);
    int mind() const;
    QVariantList view() const override;
    void showView(const QVariantList& view) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* mapWithAxes();
    void addActions();
    void addMindActions(QMenu& menu);
    void connectRuleViews();
    void connectParts();
    void edit(const QString& label, const std::function<void(RuleBook&)>& change,
              bool continued = false);
    /// The same, with any error shown under the rules.
    void tryEdit(const QString& label, const std::function<void(RuleBook&)>& change,
                 bool continued = false);
    /// `text` is what was typed, while a line of it cannot be read.
    void type(const std::vector<Rule>& rules, const std::optional<std::string>& text,
              bool continued);
    std::optional<std::string> draft() const;
    void insertRule(const QString& label, int index, const Rule& rule);
    void deleteRule(int index);
    void adopt(const Rule& rule, std::optional<std::uint32_t> replaces);
    void measure(const std::vector<int>& rules);
    const RuleBook& book() const;
    void showDesign();
    void showLiving();
    void showWorth();
    void showWarnings();

    DeskDocument& desk_;
    RuleWorthJob& worth_;
    std::shared_ptr<const std::vector<LivingMind>> living_; ///< as last shown
    std::optional<RuleBook> shown_;
    RuleReview review_;
    QAction* add_;
    QAction* try_;
    QAction* measure_;
    QAction* details_;
    QAction* showFault_;
    QAction* discard_;
    MindSelector* minds_;
    QTabWidget* tabs_;
    RuleForm* form_;
    RuleTextEdit* text_;
    EvolvedRuleList* evolved_;
    ErrorLabel* error_;
    ErrorLabel* warnings_;
    QWidget* warningRow_ = nullptr;
    InputPanel* inputs_;
    TermEditor* terms_;
    WinningStatePlot* map_;
    MindRace* race_;
};

} // namespace morpheme
