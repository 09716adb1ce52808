#include "editors/rules/rule_text_edit.h"

#include "core/base/error.h"
#include "core/mind/rule_text.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QTextBlock>

namespace morpheme {

RuleTextEdit::RuleTextEdit(QWidget* parent)
    : QWidget(parent), text_(new QPlainTextEdit), notice_(new ErrorLabel("textError")) {
    text_->setObjectName("ruleText");
    text_->setAccessibleName(tr("The rules as text"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setTabChangesFocus(true);
    text_->setAcceptDrops(false);
    setLayout(column(
        {plainLabel(
             "[off:] if INPUT is [not] [very|somewhat] TERM [and|or …] then STATE [with WEIGHT]",
             TextStyle::Quiet),
         {text_, 1},
         notice_},
        smallSpace));
    connect(text_, &QPlainTextEdit::textChanged, this, &RuleTextEdit::read);
}

void RuleTextEdit::showRules(const RuleBook& book) {
    const bool same = book_ && book_->rules == book.rules;
    const bool sameTerms = book_ && book_->terms == book.terms;
    book_ = book;
    if (!same || (!sameTerms && notice_->isHidden())) {
        const QSignalBlocker quiet(text_);
        text_->setPlainText(QString::fromStdString(ruleLines(book)));
        text_->setExtraSelections({});
        notice_->tell({});
        typing_ = false;
    } else if (!sameTerms) {
        read(); // the term that a line lacked may be there now
    }
}

void RuleTextEdit::read() {
    std::vector<Rule> rules;
    QList<QTextEdit::ExtraSelection> faults;
    QString firstFault;
    for (QTextBlock line = text_->document()->begin(); line.isValid() && faults.size() < 50;
         line = line.next()) {
        try {
            if (rules.size() == mostRules && !line.text().trimmed().isEmpty()) {
                throw InputError(
                    phrase("more than the limit of %1 rules", std::to_string(mostRules)));
            }
            if (!line.text().trimmed().isEmpty()) {
                rules.push_back(parseRuleLine(line.text().toStdString(), book_->terms));
            }
        } catch (const InputError& error) {
            if (faults.isEmpty()) {
                firstFault =
                    tr("Line %1: %2").arg(line.blockNumber() + 1).arg(sentenceOf(error.what()));
            }
            QTextEdit::ExtraSelection& fault =
                faults.emplace_back(QTextEdit::ExtraSelection{QTextCursor(line), {}});
            fault.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            fault.format.setBackground(QColor(213, 94, 0, 60));
        }
    }
    text_->setExtraSelections(faults);
    notice_->tell(firstFault);
    if (faults.isEmpty() && rules != book_->rules) {
        book_->rules = rules;
        emit changed(rules, std::exchange(typing_, true));
    }
}

} // namespace morpheme
