#pragma once

#include "core/ecology/world/living_minds.h"
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace morpheme {

/// The rules that the living have made, commonest first, each of which can be adopted.
class EvolvedRuleList : public QWidget {
    Q_OBJECT

public:
    explicit EvolvedRuleList(QWidget* parent = nullptr);

    void showMind(const LivingMind& living, const RuleBook& book);

    /// How many rules it lists.
    int count() const { return count_; }

signals:
    /// `replaces` is the id of a written rule.
    void adopted(const morpheme::Rule& rule, std::optional<std::uint32_t> replaces);

private:
    struct Row {
        QWidget* whole;
        QLabel* sentence;
        QLabel* facts;
        Rule rule;
        std::optional<std::uint32_t> replaces;
    };

    void addRow(QBoxLayout& list);

    QLabel* hint_;
    std::vector<Row> rows_;
    int count_ = 0;
};

} // namespace morpheme
