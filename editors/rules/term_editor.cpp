#include "editors/rules/term_editor.h"

#include "editors/rules/rule_edits.h"
#include "editors/rules/rule_row.h"
#include "editors/rules/term_curves.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QDoubleSpinBox>
#include <QLineEdit>

namespace morpheme {

TermEditor::TermEditor(Edit edit, QWidget* parent)
    : QWidget(parent), edit_(std::move(edit)),
      input_(named(new QComboBox, tr("Input whose terms are shown"), "termInput")),
      term_(named(new QComboBox, tr("Term"), "currentTerm")), curves_(new TermCurves),
      notice_(new ErrorLabel("termError")) {
    auto* const name =
        named(new QLineEdit, tr("Name of a new term; press Enter to add it"), "newTerm");
    auto* const remove = new QAction(iconOf(Symbol::Close), tr("Remove the Term"), this);
    name->setPlaceholderText(tr("New term…"));
    input_->addItems(inputLabels());
    input_->setCurrentIndex(static_cast<int>(Need::Hunger));
    setLayout(column({row({{plainLabel(tr("Terms"), TextStyle::Heading), 1}, {name, 1}}),
                      row({{input_, 1}, {term_, 1}, buttonFor(remove)}),
                      {curves_, 1},
                      cornerFields(),
                      notice_}));

    connect(input_, &QComboBox::activated, this, [this] { refresh(0); });
    connect(term_, &QComboBox::activated, this, &TermEditor::refresh);
    connect(curves_, &TermCurves::picked, this, &TermEditor::refresh);
    connect(curves_, &TermCurves::moved, this, &TermEditor::moveCorner);
    connect(remove, &QAction::triggered, this, [this] {
        notice_->attempt([this] {
            edit_(tr("Remove a Term"), [&](RuleBook& book) { removeTerm(book, term()); }, false);
        });
    });
    connect(name, &QLineEdit::returnPressed, this, [this, name] {
        const auto add = [&](RuleBook& book) {
            addTerm(book, input(), name->text().toStdString());
        };
        if (notice_->attempt([&] { edit_(tr("Add a Term"), add, false); })) {
            name->clear();
            refresh(term_->count() - 1);
        }
    });
}

QLayout* TermEditor::cornerFields() {
    const std::array names{tr("Where the term starts"), tr("Where it is fully true"),
                           tr("Where it stops being fully true"), tr("Where it ends")};
    QBoxLayout* const fields = row({});
    fields->setSpacing(2);
    for (int corner = 0; corner < std::ssize(corners_); ++corner) {
        QDoubleSpinBox* const field = corners_[corner] = named(new QDoubleSpinBox, names[corner]);
        field->setObjectName(QString("corner%1").arg(corner));
        field->setRange(0, 1);
        field->setSingleStep(0.05);
        field->setKeyboardTracking(false);
        fields->addWidget(field, 1);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, corner](double value) {
            moveCorner(corner, static_cast<float>(value), false);
        });
    }
    return fields;
}

void TermEditor::moveCorner(int corner, float value, bool continued) {
    edit_(
        tr("Reshape a Term"), [&](RuleBook& book) { setCorner(book.terms[term()], corner, value); },
        continued);
}

void TermEditor::showTerm(int term) {
    input_->setCurrentIndex(static_cast<int>(book_.terms[term].input));
    const std::vector<int> terms = termsOf(book_, input());
    refresh(static_cast<int>(std::ranges::find(terms, term) - terms.begin()));
}

Input TermEditor::input() const {
    return static_cast<Input>(input_->currentIndex());
}

int TermEditor::term() const {
    return termsOf(book_, input())[term_->currentIndex()];
}

void TermEditor::showRules(const RuleBook& book) {
    book_ = book;
    refresh(term_->currentIndex());
}

void TermEditor::showInputs(const Inputs& inputs) {
    inputs_ = inputs;
    curves_->showValue(inputs[input()]);
}

void TermEditor::refresh(int current) {
    std::vector<Term> terms;
    QStringList names;
    for (const int index : termsOf(book_, input())) {
        names << translated(terms.emplace_back(book_.terms[index]).name);
    }
    current = std::clamp(current, 0, static_cast<int>(terms.size()) - 1);
    QStringList corners;
    for (const float corner : terms[current].corners) {
        const QSignalBlocker quiet(corners_[corners.size()]);
        corners_[corners.size()]->setValue(corner);
        corners << locale().toString(corner, 'f', 2);
    }
    offer(*term_, names, current);

    curves_->showTerms(std::move(terms), current);
    curves_->setAccessibleDescription(corners.join(" "));
    notice_->tell({});
    showInputs(inputs_);
}

} // namespace morpheme
