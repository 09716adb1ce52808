#include "editors/parameter_form.h"

#include "editors/text_fields.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace morpheme {

void setField(const Parameters& table, std::string_view key, std::string_view value) {
    table[lookUp(key, keysOf(table), "key")].set(value);
}

ParameterForm::ParameterForm(const Parameters& table, Assign assign, Headings headings)
    : assign_(std::move(assign)), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(4);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    QLabel* heading = nullptr;
    std::string_view group;
    for (const Parameter& parameter : table) {
        const std::size_t dot = parameter.key.find('.');
        if (headings == Headings::Shown && dot != std::string_view::npos &&
            std::exchange(group, parameter.key.substr(0, dot)) != parameter.key.substr(0, dot)) {
            heading = plainLabel(translated(labelFor(group)), TextStyle::Heading);
            heading->setContentsMargins(0, largeSpace, 0, 0);
            form_->addRow(heading);
        }
        const QString name = translated(labelFor(parameter.key));
        const QString fullName = heading ? heading->text() + ", " + name : name;
        QString help = translated(parameter.help);
        if (parameter.choices.empty() && parameter.range.high < 1e15) {
            help += "\n" + tr("From %1 to %2")
                               .arg(numberText(parameter.range.low).c_str(),
                                    numberText(parameter.range.high).c_str());
        }
        QWidget* const control =
            named(controlFor(parameter), fullName, std::string(parameter.key).c_str());
        auto* const label = new QLabel(name);
        label->setBuddy(control);
        for (QWidget* const part : {control, static_cast<QWidget*>(label)}) {
            part->setToolTip(help);
        }
        auto* const unit = new QLabel(translated(parameter.unit));
        unit->setForegroundRole(QPalette::PlaceholderText);
        unit->setMinimumWidth(11 * fontMetrics().averageCharWidth());
        QWidget* const line =
            panel(parameter.choices.empty() ? row({{control, 1}, unit}) : row({control}));
        if (!parameter.choices.empty()) {
            delete unit;
        }
        auto* const notice = new ErrorLabel(control->objectName() + ":error");
        form_->addRow(label, line);
        form_->addRow(notice);
        fields_.push_back(
            {std::string(parameter.key), fullName + ' ' + help, heading, control, notice});
    }
    showValues(table);
}

QWidget* ParameterForm::controlFor(const Parameter& parameter) {
    const std::string key(parameter.key);
    if (parameter.isSwitch()) {
        auto* const box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this,
                [this, key](bool on) { commit(key, on ? "true" : "false"); });
        return box;
    }
    if (!parameter.choices.empty()) {
        auto* const box = new QComboBox;
        for (const std::string_view choice : parameter.choices) {
            box->addItem(translated(labelFor(choice)), std::string(choice).c_str());
        }
        passWheelOn(box);
        connect(box, &QComboBox::activated, this,
                [this, key, box] { commit(key, box->currentData().toString().toStdString()); });
        return box;
    }
    auto* const field = new QLineEdit;
    field->setMinimumWidth(6 * fontMetrics().averageCharWidth());
    field->setAcceptDrops(false);
    whenEntered(field, [this, key](QString text) {
        return commit(key, text.replace(locale().decimalPoint(), ".").toStdString());
    });
    return field;
}

bool ParameterForm::commit(const std::string& key, const std::string& value) {
    Field& field = *std::ranges::find(fields_, key, &Field::key);
    const bool accepted = field.notice->attempt([&] { assign_(key, value); });
    hideRows();
    return accepted;
}

void ParameterForm::display(Field& field, const Parameter& parameter) {
    // What was refused stays in its field, with the reason, until the setting itself changes.
    if (std::exchange(field.shown, parameter.get()) == parameter.get()) {
        return;
    }
    QString text = QString::fromStdString(field.shown);
    field.notice->tell({});
    if (auto* const check = qobject_cast<QCheckBox*>(field.control)) {
        check->setChecked(text == "true");
    } else if (auto* const box = qobject_cast<QComboBox*>(field.control)) {
        box->setCurrentIndex(box->findData(text));
    } else if (auto* const line = qobject_cast<QLineEdit*>(field.control)) {
        line->setText(text.replace(".", QLocale().decimalPoint()));
    }
}

void ParameterForm::showValues(const Parameters& table) {
    for (Field& field : fields_) {
        const auto parameter = std::ranges::find(table, field.key, &Parameter::key);
        field.present = parameter != table.end();
        if (field.present) {
            display(field, *parameter);
        }
    }
    hideRows();
}

void ParameterForm::filter(const QString& text) {
    filter_ = text.trimmed();
    hideRows();
}

void ParameterForm::hideRows() {
    std::map<QLabel*, bool> headings;
    for (const Field& field : fields_) {
        const bool wanted = field.present && field.words.contains(filter_, Qt::CaseInsensitive);
        headings[field.heading] |= wanted;
        form_->setRowVisible(field.control->parentWidget(), wanted);
        form_->setRowVisible(field.notice, wanted && !field.notice->text().isEmpty());
    }
    for (const auto& [heading, wanted] : headings) {
        if (heading) {
            form_->setRowVisible(heading, wanted);
        }
    }
}

} // namespace morpheme
