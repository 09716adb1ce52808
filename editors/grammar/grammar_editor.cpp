#include "editors/grammar/grammar_editor.h"

#include "core/files/yaml_reader.h"
#include "core/grammar/parser.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSlider>
#include <QSyntaxHighlighter>

namespace morpheme {
namespace {

/// Sets heads, joints and comments apart.
class Highlighter final : public QSyntaxHighlighter {
public:
    explicit Highlighter(QPlainTextEdit* edit)
        : QSyntaxHighlighter(edit->document()), dark_(isDark(edit->palette())) {}

private:
    void highlightBlock(const QString& text) override {
        static const QRegularExpression pattern(R"((^[^#]*?->)|((?:revolute|twist)-\d+)|(#.*))");
        const std::array<QRgb, 3> colours = dark_
                                                ? std::array<QRgb, 3>{0x7CC4F5, 0xF5A962, 0x9A9A9A}
                                                : std::array<QRgb, 3>{0x0B5C9E, 0xB24A00, 0x707070};
        for (const auto& match : pattern.globalMatch(text)) {
            setFormat(static_cast<int>(match.capturedStart()),
                      static_cast<int>(match.capturedLength()),
                      QColor(colours[match.lastCapturedIndex() - 1]));
        }
    }

    bool dark_;
};

QPlainTextEdit* codeEdit(const QString& name, const char* id, int lines) {
    auto* const edit = named(new QPlainTextEdit, name, id);
    edit->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    edit->setTabChangesFocus(true);
    edit->setAcceptDrops(false);
    edit->setUndoRedoEnabled(false);
    if (lines > 0) {
        edit->setFixedHeight(lines * edit->fontMetrics().lineSpacing() + 12);
    }
    new Highlighter(edit);
    return edit;
}

QString linesOf(const std::string& text) {
    return QString::fromStdString(text.ends_with('\n') ? text.substr(0, text.size() - 1) : text);
}

} // namespace

grammar::GrammarFile grammarIn(const std::string& text) {
    return grammar::readUnchecked(parseYaml(text, ""));
}

GrammarEditor::GrammarEditor(TextDocument& draft)
    : draft_(draft), start_(codeEdit(tr("The string that is rewritten first"), "start", 2)),
      productions_(codeEdit(tr("Productions"), "productions", 0)),
      rewrites_(named(new QSlider(Qt::Horizontal), tr("Rewrites"), "rewrites")), count_(new QLabel),
      notice_(new ErrorLabel("grammarError")),
      commands_(codeEdit(tr("The commands after rewriting"), "commands", 4)) {
    auto names = mappedTo<QStringList>(grammar::commandNames, [&](const std::string_view name) {
        return QString::fromUtf8(QByteArrayView(name));
    });
    QLabel* const help =
        plainLabel("P(n) : n > 0 -> forward(n) [left(1) P(n - 1)] {up(1)}(2)", TextStyle::Quiet);
    productions_->setToolTip(tr("The turtle's commands: %1").arg(names.join(", ")));
    productions_->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    commands_->setReadOnly(true);
    rewrites_->setPageStep(1);
    rewrites_->setTickPosition(QSlider::TicksBelow);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance("88"));
    setLayout(column({row({new QLabel(tr("Start")), {start_, 1}}),
                      help,
                      {productions_, 1},
                      notice_,
                      row({new QLabel(tr("Rewrites")), {rewrites_, 1}, count_}),
                      commands_},
                     smallSpace));
    setFocusProxy(productions_);
    showDraft();

    connect(&draft, &TextDocument::changed, this, &GrammarEditor::showDraft);
    for (QPlainTextEdit* const edit : {start_, productions_}) {
        connect(edit, &QPlainTextEdit::textChanged, this,
                [this] { store(tr("Edit the Grammar")); });
    }
    connect(rewrites_, &QSlider::valueChanged, this,
            [this] { store(tr("Set %1").arg(tr("Rewrites"))); });
}

void GrammarEditor::showDraft() {
    const grammar::GrammarFile file = grammarIn(draft_.text());
    if (!storing_) {
        const QScopedValueRollback quiet(storing_, true);
        replaceText(*start_, QString::fromStdString(file.start));
        replaceText(*productions_, linesOf(file.productions));
        rewrites_->setMaximum(std::clamp(file.rewrites + 6, 16, grammar::mostRewrites));
        rewrites_->setValue(file.rewrites);
        step_.end();
    }
    count_->setNum(file.rewrites);
    rewrites_->setEnabled(!trimmed(file.productions).empty());
    markFault(file);
}

void GrammarEditor::store(const QString& label) {
    const grammar::GrammarFile before = grammarIn(draft_.text());
    // Highlighting counts as a change of text too.
    if (storing_ || (start_->toPlainText().toStdString() == before.start &&
                     productions_->toPlainText() == linesOf(before.productions) &&
                     rewrites_->value() == before.rewrites)) {
        return;
    }
    const QScopedValueRollback quiet(storing_, true);
    grammar::GrammarFile file = before;
    file.madeBy.clear();
    file.start = start_->toPlainText().toStdString();
    file.productions = productions_->toPlainText().toStdString() + '\n';
    file.rewrites = rewrites_->value();
    const std::string text = fileText(file);
    if (notice_->attempt([&] { grammarIn(text); })) {
        draft_.edit(label, text, step_.continues());
    }
}

void GrammarEditor::markFault(const grammar::GrammarFile& file) {
    start_->setExtraSelections({});
    productions_->setExtraSelections({});
    notice_->tell({});
    try {
        file.grammar();
    } catch (const grammar::SyntaxError& error) {
        const auto [line, column, length] = error.place;
        QPlainTextEdit* const edit = line == 0 ? start_ : productions_;
        const QTextBlock block = edit->document()->findBlockByNumber(std::max(0, line - 1));
        const QByteArray text = (line == 0 ? edit->toPlainText() : block.text()).toUtf8();
        const auto positionOf = [&](int bytes) {
            return block.position() + static_cast<int>(QString::fromUtf8(text.left(bytes)).size());
        };
        QTextEdit::ExtraSelection mark{QTextCursor(edit->document()), {}};
        mark.cursor.setPosition(
            positionOf(std::clamp(static_cast<int>(text.size()) - 1, 0, column)));
        mark.cursor.setPosition(positionOf(column + length), QTextCursor::KeepAnchor);
        mark.format.setBackground(QColor(213, 94, 0, 90));
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        edit->setExtraSelections({mark});
        const QString cause = sentenceOf(error.what());
        notice_->tell(line == 0 ? tr("Start") + ": " + cause
                                : tr("Line %1: %2").arg(line).arg(cause));
    }
}

void GrammarEditor::tell(const QString& cause) {
    if (notice_->text().isEmpty()) {
        notice_->tell(sentenceOf(cause));
    }
}

void GrammarEditor::showCommands(const QString& commands) {
    constexpr int longest = 5000;
    commands_->setPlainText(commands.size() > longest ? commands.left(longest) + "…" : commands);
}

} // namespace morpheme
