#include "editors/rules/rule_sentence.h"

#include "core/mind/rule_text.h"
#include "widgets/gauges.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/rule_sentences.h"
#include "widgets/text_style.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>

namespace morpheme {

RuleSentence::RuleSentence(QWidget* parent)
    : QFrame(parent), number_(plainLabel({}, TextStyle::Quiet)), sentence_(plainLabel()),
      weight_(plainLabel({}, TextStyle::Quiet)), comment_(plainLabel({}, TextStyle::Quiet)),
      worth_(plainLabel()) {
    number_->setFixedWidth(fontMetrics().horizontalAdvance("888") + 2);
    weight_->setWordWrap(false);
    worth_->setWordWrap(false);
    worth_->setObjectName("worth");
    worth_->setToolTip(tr("The share that a mind without this rule takes against the whole mind, "
                          "with its 95% interval"));
    QBoxLayout* const texts = column({sentence_, comment_});
    texts->setSpacing(0);
    setLayout(row({number_, {texts, 1}, worth_, weight_}, 3));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setToolTip(tr("Click to change this rule."));
}

void RuleSentence::showRule(const RuleBook& book, int index, bool neverFires) {
    const Rule& rule = book.rules[index];
    index_ = index;
    state_ = rule.state;
    number_->setText(QString::number(index + 1));
    sentence_->setText(sentenceFor(rule.condition, book) +
                       (neverFires ? ' ' + tr("(It can never fire.)") : QString()));
    sentence_->setEnabled(rule.enabled);
    ownWeight_ = rule.enabled ? std::optional(rule.weight) : std::nullopt;
    id_ = ruleIdOf(rule, book.terms);
    comment_->setText(commentOf(rule));
    comment_->setHidden(rule.comment.empty());
    setAccessibleName(tr("Rule %1").arg(index + 1) + ", " + verbLabel(rule.state) + ": " + text());
    update();
}

QString RuleSentence::text() const {
    return sentence_->text();
}

void RuleSentence::showStrength(float strength) {
    if (std::exchange(strength_, strength) != strength) {
        update();
    }
}

void RuleSentence::showWorth(std::optional<Interval> share) {
    worth_->setVisible(share.has_value());
    if (!share) {
        return;
    }
    const std::array verdicts{tr("Too few runs lasted to tell."), tr("No clear effect: %1"),
                              tr("It helps: %1"), tr("It harms: %1")};
    const Effect effect = effectOf(*share, 0.5);
    const QString& verdict = verdicts[static_cast<std::size_t>(effect)];
    worth_->setText(effect == Effect::Unknown ? verdict
                                              : verdict.arg(tr("without it, %1% (%2% to %3%)")
                                                                .arg(qRound(100 * share->mean))
                                                                .arg(qRound(100 * share->low))
                                                                .arg(qRound(100 * share->high))));
}

void RuleSentence::showLiving(const LivingMind& mind) {
    constexpr int leastLostPerCent = 10;
    const auto found = mind.written.find(id_);
    const LivingMind::WrittenRule kept =
        found != mind.written.end() ? found->second : LivingMind::WrittenRule{mind.followers};
    const int lost = 100 * (mind.followers - kept.bearers) / std::max(1, mind.followers);
    constexpr float leastShown = 0.015F;
    const float own = ownWeight_.value_or(0);
    const float living = std::min(1.0F, own * kept.factor);
    QString evolved = std::abs(living - own) < leastShown
                          ? QString()
                          : ", " + tr("evolved to %L1").arg(living, 0, 'f', 2);
    evolved += lost < leastLostPerCent ? QString() : ", " + tr("lost or changed in %1%").arg(lost);
    weight_->setText(ownWeight_ ? tr("weight %L1").arg(own, 0, 'f', 2) + evolved
                                : tr("switched off"));
}

void RuleSentence::setOpen(bool open) {
    open_ = open;
    update();
}

void RuleSentence::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QColor highlight = palette().highlight().color();
    painter.fillRect(rect(), open_ || underMouse()
                                 ? blend(palette().base().color(), highlight, 0.15F)
                                 : palette().base().color());
    painter.fillRect(QRectF(0, height() - 3, strength_ * static_cast<float>(width()), 3),
                     stateColour(state_));
    if (hasFocus()) {
        painter.setPen(highlight);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void RuleSentence::mousePressEvent(QMouseEvent* /*event*/) {
    emit clicked(index_);
}

void RuleSentence::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ||
        event->key() == Qt::Key_Space) {
        emit clicked(index_);
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        focusNextPrevChild(event->key() == Qt::Key_Down);
    } else {
        event->ignore();
    }
}

} // namespace morpheme
