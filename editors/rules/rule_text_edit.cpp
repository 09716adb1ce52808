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
    text_->setUndoRedoEnabled(false);
    setLayout(column({plainLabel("[off:] if INPUT is [not|very|somewhat|extremely|seldom …] TERM "
                                 "[and|or …] then STATE [with WEIGHT] [# COMMENT]",
                                 TextStyle::Quiet),
                      {text_, 1},
                      notice_},
                     smallSpace));
    connect(text_, &QPlainTextEdit::textChanged, this, &RuleTextEdit::read);
}

void RuleTextEdit::showRules(const RuleBook& book, const std::optional<std::string>& draft) {
    const bool newTerms = std::exchange(book_, book).terms != book.terms;
    if (draft ? text_->toPlainText().toStdString() != *draft : parse() != book.rules) {
        const QSignalBlocker quiet(text_);
        replaceText(*text_, QString::fromStdString(draft.value_or(ruleLines(book))));
        step_.end();
    }
    if (parse() && draft && newTerms) { // the term that a line lacked is there now
        QMetaObject::invokeMethod(this, &RuleTextEdit::read, Qt::QueuedConnection);
    }
}

void RuleTextEdit::read() {
    if (const auto rules = parse()) {
        emit changed(*rules, step_.continues());
    } else {
        emit drafted(text_->toPlainText().toStdString(), step_.continues());
    }
}

std::optional<std::vector<Rule>> RuleTextEdit::parse() {
    RuleLineReader reader(book_.terms);
    std::vector<Rule> rules;
    QList<QTextEdit::ExtraSelection> faults;
    QString firstFault;
    for (QTextBlock line = text_->document()->begin(); line.isValid() && faults.size() < 50;
         line = line.next()) {
        try {
            reader.read(line.text().toStdString());
            if (!line.next().isValid()) {
                rules = reader.finish();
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
    return faults.isEmpty() ? std::optional(rules) : std::nullopt;
}

} // namespace morpheme
