#pragma once

#include "core/ecology/world/living_minds.h"
#include "core/experiment/statistics.h"
#include "core/mind/rules.h"

#include <QFrame>

class QLabel;

namespace morpheme {

/// One rule as a sentence, with its weight and how strongly it fires. A click or Enter opens it.
class RuleSentence : public QFrame {
    Q_OBJECT

public:
    explicit RuleSentence(QWidget* parent = nullptr);

    void showRule(const RuleBook& book, int index, bool neverFires);
    void showStrength(float strength);
    /// What evolution has made of it shows once the weight has moved, or many have lost it.
    void showLiving(const LivingMind& mind);

    /// The share of a mind without it.
    void showWorth(std::optional<Interval> share);

    void setOpen(bool open);
    int index() const { return index_; }
    QString text() const;

signals:
    void clicked(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLabel* number_;
    QLabel* sentence_;
    QLabel* weight_;
    QLabel* comment_;
    QLabel* worth_;
    std::uint32_t id_ = 0;
    int index_ = 0;
    State state_ = State::Idle;
    float strength_ = 0;
    std::optional<float> ownWeight_; ///< none while it is switched off
    bool open_ = false;
};

} // namespace morpheme
