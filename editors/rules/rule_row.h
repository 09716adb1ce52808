#pragma once

#include "core/mind/rules.h"
#include "editors/text_fields.h"

#include <QFrame>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QProgressBar;

namespace morpheme {

class ErrorLabel;

/// One rule as drop-downs: a line for each clause, then its state and weight.
class RuleRow : public QFrame {
    Q_OBJECT

public:
    explicit RuleRow(QWidget* parent = nullptr);

    /// The book must outlive the next call.
    void showRule(const RuleBook& book, int index, bool neverFires);
    void showStrength(float strength);
    void setShowsStrength(bool shown);
    /// The mean factor on its weight among the living, if any follow it.
    void showLivingFactor(std::optional<float> factor);
    int index() const { return index_; }

signals:
    void changed(int index, const morpheme::Rule& rule);
    void copied(int index);
    void deleted(int index);
    void worthWanted(int index);
    void commented(int index, const std::string& comment, bool continued);
    void termInHand(int term);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Line {
        QWidget* whole;
        QLabel* start;
        QComboBox* link;
        QLabel* opening;
        QComboBox* input;
        QComboBox* relation;
        QComboBox* term;
        QLabel* closing;
    };

    void addLine();
    QLayout* commentAndWorth();
    void showCondition(const Condition& condition, Condition::Kind link, int opened, int closed,
                       int& next);
    void change(const std::function<void(Rule&)>& how);

    const RuleBook* book_ = nullptr;
    int index_ = 0;
    Rule rule_;
    std::vector<Line> lines_;
    QBoxLayout* clauses_;
    QCheckBox* enabled_;
    QComboBox* state_;
    QDoubleSpinBox* weight_;
    QProgressBar* strength_;
    QLabel* living_;
    QLineEdit* comment_;
    ErrorLabel* warning_;
    TypingStep typing_;
};

/// The names in the user's language, in the vocabulary's order.
QStringList inputLabels();

} // namespace morpheme
