#include "editors/genetics/treatment_rows.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/lessons/lesson_file.h"
#include "widgets/display_names.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace morpheme {
namespace {

Parameters changeableIn(Scenario& desk) {
    Parameters table = parametersOf(desk);
    table.push_back(founderWordParameter(desk));
    return table;
}

} // namespace

TreatmentRows::TreatmentRows(const DesignDocument& document)
    : document_(document), first_(document.exported()), list_(column({})) {
    auto* const changedOne = new QPushButton(tr("Add a Desk with Another Setting"));
    auto* const whole = new QPushButton(tr("Add the Open Desk as It Is Now"));
    whole->setToolTip(tr("Leave this form open, change the desk in any way, and then press this"));
    for (QPushButton* const button : {changedOne, whole}) {
        button->setAutoDefault(false);
    }
    adding_ = panel(row({changedOne, whole, {}}));
    setLayout(column({list_, adding_}));
    connect(changedOne, &QPushButton::clicked, this, &TreatmentRows::addChanged);
    connect(whole, &QPushButton::clicked, this, [this] {
        try {
            addWhole(document_.exported(), tr("Desk %1").arg(rows_.size() + 1),
                     tr("The desk as you have changed it"));
        } catch (const InputError& error) {
            emit refused(sentenceOf(error.what()));
        }
    });
    addWhole(first_, tr("As it is"), tr("The desk that was open when you began"));
    addChanged();
}

void TreatmentRows::addWhole(const Scenario& desk, const QString& name, const QString& note) {
    addRow({.name = new QLineEdit(name), .desk = desk}, {plainLabel(note, TextStyle::Quiet)});
}

void TreatmentRows::addChanged() {
    auto* const setting =
        named(new QComboBox, tr("The setting that differs; type to search"), "treatmentSetting");
    auto* const value = named(new QLineEdit, tr("Its value on this desk"), "treatmentValue");
    QLabel* const usual = plainLabel({}, TextStyle::Quiet);
    for (const Parameter& parameter : changeableIn(first_)) {
        setting->addItem(settingLabel(parameter.key), std::string(parameter.key).c_str());
    }
    setting->setEditable(true);
    setting->setInsertPolicy(QComboBox::NoInsert);
    setting->completer()->setFilterMode(Qt::MatchContains);
    setting->completer()->setCompletionMode(QCompleter::PopupCompletion);
    passWheelOn(setting);
    value->setFixedWidth(5 * fontMetrics().height());
    connect(setting, &QComboBox::currentIndexChanged, this, [=, this](int index) {
        const Parameter parameter = changeableIn(first_)[index];
        value->setText(QString::fromStdString(parameter.get()));
        usual->setText(tr("%1. Now: %2").arg(translated(parameter.help), value->text()));
        emit changed();
    });
    setting->setCurrentIndex(setting->findData("paper.sheets"));
    connect(value, &QLineEdit::textChanged, this, &TreatmentRows::changed);
    addRow({.name = new QLineEdit(tr("Desk %1").arg(rows_.size() + 1)),
            .setting = setting,
            .value = value,
            .desk = first_},
           {setting, value, usual});
}

void TreatmentRows::addRow(Row added, std::initializer_list<QWidget*> parts) {
    named(added.name, tr("The name of this desk"), "treatmentName")
        ->setFixedWidth(9 * fontMetrics().height());
    QBoxLayout* const line = row({added.name});
    for (QWidget* const part : parts) {
        line->addWidget(part, part == *std::prev(parts.end()) ? 1 : 0);
    }
    added.whole = panel(line);
    if (!rows_.empty()) {
        auto* const remove =
            new QAction(iconOf(Symbol::Close), tr("Remove This Desk"), added.whole);
        line->addWidget(buttonFor(remove));
        connect(remove, &QAction::triggered, this, [this, whole = added.whole] {
            std::erase_if(rows_, [&](const Row& one) { return one.whole == whole; });
            whole->deleteLater();
            adding_->setEnabled(true);
            emit changed();
        });
    }
    connect(added.name, &QLineEdit::textChanged, this, &TreatmentRows::changed);
    list_->addWidget(added.whole);
    rows_.push_back(std::move(added));
    adding_->setEnabled(rows_.size() < mostLessonDesks);
    emit changed();
}

QStringList TreatmentRows::names() const {
    return mappedTo<QStringList>(rows_, [](const Row& one) { return one.name->text().trimmed(); });
}

std::vector<Lesson::Treatment> TreatmentRows::treatments() const {
    return mapped(rows_, [&](const Row& one) {
        Lesson::Treatment treatment{one.name->text().trimmed().toStdString(), one.desk};
        if (one.setting != nullptr) {
            treatment.settings = {
                (one.setting->currentData().toString() + '=' + one.value->text().trimmed())
                    .toStdString()};
            locating({treatment.name},
                     [&] { applySetting(treatment.desk, treatment.settings.front()); });
        }
        if (&one != rows_.data() && treatment.desk == first_) {
            throw InputError({treatment.name},
                             phrase("this desk is the same as the first; change it, or remove it"));
        }
        return treatment;
    });
}

} // namespace morpheme
