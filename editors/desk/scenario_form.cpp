#include "editors/desk/scenario_form.h"

#include "editors/desk/event_editor.h"
#include "editors/desk/founder_table.h"
#include "editors/parameter_form.h"
#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

#include <QLineEdit>
#include <QScrollArea>

namespace morpheme {
namespace {

Parameters settingsOf(Scenario& scenario) {
    Parameters table = parametersOf(scenario);
    const Parameters view = parametersOf(scenario.show);
    table.insert(table.begin(), view.begin(), view.end());
    table.insert(table.begin(), seedParameter(scenario.seed));
    return table;
}

} // namespace

ScenarioForm::ScenarioForm(DesignDocument& document, QAction* startAgain, QWidget* parent)
    : QWidget(parent), document_(document) {
    Scenario shown = document.scenario();
    auto* const form = new ParameterForm(settingsOf(shown), [this](const std::string& key,
                                                                   const std::string& value) {
        document_.edit(DesignPart::Desk, tr("Set %1").arg(translated(labelFor(key))),
                       [&](Design& design) { setField(settingsOf(design.scenario), key, value); });
    });
    auto* const filter = named(new QLineEdit, tr("Find a setting"), "findSetting");
    filter->setPlaceholderText(tr("Find a setting…"));
    filter->setClearButtonEnabled(true);
    QWidget* const cast = panel(column(
        {textField(tr("Name"), "name", &Scenario::name),
         textField(tr("What to watch for"), "watch", &Scenario::watch),
         plainLabel(tr("Founders"), TextStyle::Heading),
         new FounderTable(document),
         plainLabel(
             tr("New founders arrive when the desk starts again. Settings take effect at once."),
             TextStyle::Quiet),
         plainLabel(tr("Events"), TextStyle::Heading),
         new EventEditor(document),
         {}},
        smallSpace));
    QBoxLayout* const left = column({row({{plainLabel(tr("Who lives here"), TextStyle::Title), 1},
                                          buttonFor(startAgain, Qt::ToolButtonTextOnly)},
                                         smallSpace),
                                     {scrolling(cast), 1}});
    QBoxLayout* const right =
        column({row({plainLabel(tr("Settings"), TextStyle::Title), {filter, 1}}, smallSpace),
                {scrolling(panel(column({form, {}}, smallSpace))), 1}});
    setLayout(row({{left, 1}, {right, 1}}));
    setFocusProxy(filter);

    connect(filter, &QLineEdit::textChanged, form, &ParameterForm::filter);
    connect(&document, &DesignDocument::changed, this, [this, form] {
        Scenario scenario = document_.scenario();
        form->showValues(settingsOf(scenario));
    });
}

QLineEdit* ScenarioForm::textField(const QString& name, const char* id,
                                   std::string Scenario::* member) {
    auto* const field = named(new QLineEdit, name, id);
    field->setPlaceholderText(name);
    whenEntered(field, [=, this](const QString& text) {
        document_.edit(DesignPart::Desk, tr("Set %1").arg(name),
                       [&](Design& design) { design.scenario.*member = text.toStdString(); });
        return true;
    });
    connect(&document_, &DesignDocument::changed, field, [=, this] {
        if (const QString text = QString::fromStdString(document_.scenario().*member);
            !field->isModified() && field->text() != text) {
            field->setText(text);
            field->setCursorPosition(0);
        }
    });
    return field;
}

} // namespace morpheme
