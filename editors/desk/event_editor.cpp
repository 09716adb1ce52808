#include "editors/desk/event_editor.h"

#include "editors/desk/event_fields.h"
#include "editors/parameter_form.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"
#include "widgets/painting/qt_conversions.h"

#include <QListWidget>
#include <QScrollArea>
#include <QTimer>

namespace morpheme {

EventEditor::EventEditor(DesignDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), list_(named(new QListWidget, tr("Events"), "events")),
      setting_(named(new QComboBox, tr("The setting that the event changes"), "eventSetting")),
      option_(named(new QComboBox, tr("The event's choice of value or mind"), "eventOption")),
      help_(plainLabel({}, TextStyle::Quiet)),
      form_(new ParameterForm(
          allEventFields(),
          [this](const std::string& key, const std::string& value) {
              edit([&](ScheduledEvent& event, const Scenario& scenario) {
                  setField(fieldsOf(event, scenario), key, value);
              });
          },
          ParameterForm::Headings::Hidden)),
      notice_(new ErrorLabel("eventsError")),
      remove_(new QAction(iconOf(Symbol::Close), tr("Remove the Selected Event"), this)) {
    auto* const menu = new QMenu(tr("Add an Event"), this);
    menu->setObjectName("addEvent");
    for (const QString& label :
         {tr("Change a Setting"), tr("Bottleneck"), tr("Release a Word"), tr("Place a Thing"),
          tr("Take a Thing Away"), tr("Let a Typo Loose")}) {
        menu->addAction(label, this, [this, kind = menu->actions().size()] { add(kind); });
    }
    Scenario scenario;
    for (const std::string_view key : keysOf(parametersOf(scenario))) {
        if (!key.starts_with("desk.")) {
            setting_->addItem(settingLabel(key), std::string(key).c_str());
        }
    }
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setWordWrap(true);
    passWheelOn(setting_);
    passWheelOn(option_);
    setLayout(column({list_, row({menuButton(menu), {}, buttonFor(remove_)}), setting_, option_,
                      help_, form_, notice_}));

    connect(&document, &DesignDocument::changed, this, &EventEditor::showDesign);
    connect(list_, &QListWidget::currentRowChanged, this, &EventEditor::showChosen);
    connect(list_, &QListWidget::clicked, this, &EventEditor::revealForm);
    connect(setting_, &QComboBox::activated, this,
            [this] { chooseSetting(setting_->currentData().toString().toStdString()); });
    connect(option_, &QComboBox::activated, this, &EventEditor::chooseOption);
    connect(remove_, &QAction::triggered, this, [this] {
        document_.edit(DesignPart::Desk, tr("Remove an Event"),
                       [index = list_->currentRow()](Design& design) {
                           design.scenario.events.erase(design.scenario.events.begin() + index);
                       });
    });
    showDesign();
}

QString EventEditor::sentenceFor(const ScheduledEvent& event) {
    const auto nameOfThing = [](PieceKind thing) { return translated(labelFor(nameOf(thing))); };
    QString what = labelOf(markOf(event));
    if (const auto* const change = std::get_if<SettingChange>(&event.action);
        change && change->over > 0) {
        what = tr("%1 over %L2 min").arg(what).arg(change->over);
    } else if (const auto* const group = std::get_if<Founders>(&event.action)) {
        what = tr("%1 × %2 released").arg(group->count).arg(textOf(group->word));
        what = event.per > 0 ? tr("%1 for each %2 alive").arg(what).arg(event.per) : what;
    } else if (const auto* const piece = std::get_if<Piece>(&event.action)) {
        what = tr("Placed: %1").arg(nameOfThing(piece->thing));
    } else if (const auto* const removal = std::get_if<PieceRemoval>(&event.action)) {
        what = tr("Taken away: %1").arg(nameOfThing(removal->thing));
    }
    return event.every > 0
               ? tr("Minute %L1, and every %L2: %3").arg(event.minute).arg(event.every).arg(what)
               : tr("Minute %L1: %2").arg(event.minute).arg(what);
}

void EventEditor::add(std::size_t kind) {
    ScheduledEvent event = startingEvents(document_.scenario())[kind];
    // Time enough to fill in the form.
    event.minute = std::ceil(static_cast<float>(document_.tick()) / ticksPerMinute) + 2;
    const auto append = [&](Design& design) { design.scenario.events.push_back(event); };
    if (notice_->attempt([&] { document_.edit(DesignPart::Desk, tr("Add an Event"), append); })) {
        list_->setCurrentRow(list_->count() - 1);
        revealForm();
    }
}

void EventEditor::revealForm() {
    QTimer::singleShot(0, this, [this] { // once it has its new size
        for (QWidget* above = parentWidget(); above != nullptr; above = above->parentWidget()) {
            if (auto* const area = qobject_cast<QScrollArea*>(above)) {
                area->ensureWidgetVisible(form_, 0, 0);
            }
        }
    });
}

void EventEditor::edit(const Change& change) {
    if (const int index = list_->currentRow(); index >= 0) {
        document_.edit(DesignPart::Desk, tr("Change an Event"), [&](Design& design) {
            change(design.scenario.events[index], design.scenario);
        });
        const ScheduledEvent& event = document_.scenario().events[index];
        const bool past = event.every == 0 && ticksInMinutes(event.minute) <= document_.tick();
        notice_->tell(past ? tr("That minute is past, so this will happen only if you start again.")
                           : QString());
    }
}

void EventEditor::chooseSetting(const std::string& key) {
    edit([&](ScheduledEvent& event, Scenario scenario) {
        if (auto& change = std::get<SettingChange>(event.action); change.key != key) {
            const Parameter setting = settingNamed(key, scenario);
            const bool gradual = setting.choices.empty() && setting.get() != "auto";
            change = {key, setting.get(), gradual ? change.over : 0};
        }
    });
}

void EventEditor::chooseOption(int index) {
    edit([&](ScheduledEvent& event, Scenario scenario) {
        if (auto* const change = std::get_if<SettingChange>(&event.action)) {
            change->value = settingNamed(change->key, scenario).choices[index];
        } else {
            std::get<Founders>(event.action).mind = index == 0 ? "" : scenario.mindName(index);
        }
    });
}

void EventEditor::showDesign() {
    const std::vector<ScheduledEvent>& events = document_.scenario().events;
    const int count = static_cast<int>(events.size());
    {
        const QSignalBlocker quiet(list_);
        while (list_->count() > count) {
            delete list_->takeItem(count);
        }
        for (int i = 0; i < count; ++i) {
            (i < list_->count() ? list_->item(i) : new QListWidgetItem(list_))
                ->setText(sentenceFor(events[i]));
        }
    }
    list_->setVisible(count > 0);
    list_->setFixedHeight(std::clamp(count + 1, 3, 8) * (fontMetrics().height() + 4));
    showChosen();
}

void EventEditor::showChosen() {
    const int index = list_->currentRow();
    Scenario scenario = document_.scenario();
    ScheduledEvent* const event = index >= 0 ? &scenario.events[index] : nullptr;
    const auto* const change = event ? std::get_if<SettingChange>(&event->action) : nullptr;
    const auto* const group = event ? std::get_if<Founders>(&event->action) : nullptr;
    QString help = tr("An event happens when the desk reaches its minute. For one that is past, "
                      "start again.");
    QStringList options;
    int chosen = 0;
    if (change) {
        const Parameter setting = settingNamed(change->key, scenario);
        setting_->setCurrentIndex(setting_->findData(change->key.c_str()));
        help = translated(setting.help);
        for (const std::string_view choice : setting.choices) {
            chosen = choice == change->value ? static_cast<int>(options.size()) : chosen;
            options << translated(labelFor(choice));
        }
        options = setting.isSwitch() ? QStringList{tr("Off"), tr("On")} : options;
    } else if (group && scenario.mindCount() > 1) {
        options = mindLabels(scenario);
        chosen = scenario.mindNamed(group->mind);
    }
    offer(*option_, options, chosen);
    option_->setVisible(!options.isEmpty());
    setting_->setVisible(change != nullptr);
    help_->setText(help);
    remove_->setEnabled(event != nullptr);
    form_->showValues(event ? fieldsOf(*event, scenario) : Parameters());
}

} // namespace morpheme
