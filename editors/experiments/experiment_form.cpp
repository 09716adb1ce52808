#include "editors/experiments/experiment_form.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "editors/experiments/experiment_labels.h"
#include "editors/experiments/treatment_table.h"
#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace morpheme {
namespace {

const std::string& shippedTitle(const std::string& scenario) {
    static std::map<std::string, std::string> titles;
    std::string& title = titles[scenario];
    title = title.empty() ? shippedScenario(scenario).name : title;
    return title;
}

} // namespace

ExperimentForm::ExperimentForm(ExperimentDocument& draft, QWidget* parent)
    : QWidget(parent), draft_(draft), form_(new QFormLayout),
      model_(named(new QComboBox, tr("Model"), "model")),
      base_(named(new QComboBox, tr("Base"), "base")),
      measures_(named(new QListWidget, tr("What to measure"), "measures")),
      notice_(new ErrorLabel("experimentError")) {
    form_->setVerticalSpacing(4);
    const auto addText = [this](const QString& name, const char* id,
                                std::string Experiment::* member) {
        addField(
            name, id,
            [member](const Experiment& experiment) {
                return translated(experiment.*member).toStdString();
            },
            [member](Experiment& experiment, const std::string& text) {
                experiment.*member = text;
            });
    };
    addText(tr("Name"), "experimentName", &Experiment::name);
    addText(tr("Question"), "question", &Experiment::question);
    addText(tr("Prediction"), "prediction", &Experiment::prediction);
    addChoices();
    addNumbers();
    setLayout(column({form_,
                      plainLabel(tr("What to compare"), TextStyle::Heading),
                      new TreatmentTable(draft),
                      plainLabel(measures_->accessibleName(), TextStyle::Heading),
                      notice_,
                      {measures_, 1}}));
    addMeasures();
    connect(&draft, &ExperimentDocument::changed, this, &ExperimentForm::showDraft);
    showDraft();
    chainTabs(*this);
}

QLabel* ExperimentForm::addField(const QString& name, const char* id, const Getter& get,
                                 const Setter& set) {
    auto* const field = named(new QLineEdit, name, id);
    auto* const notice = new ErrorLabel(QString(id) + ":error");
    auto* const label = new QLabel(name);
    form_->addRow(label, column({field, notice}));
    // What was refused stays in its field, with the reason, until the value itself changes.
    const auto show = [=, this, shown = std::make_shared<std::optional<std::string>>()] {
        const std::string value = get(draft_.experiment());
        if (std::exchange(*shown, value) != value) {
            field->setText(QString::fromStdString(value));
            field->setCursorPosition(0);
            notice->tell({});
        }
    };
    connect(&draft_, &ExperimentDocument::changed, field, show);
    whenEntered(field, [=, this](const QString& text) {
        return notice->attempt([&] {
            draft_.edit(tr("Set %1").arg(name),
                        [&](Experiment& experiment) { set(experiment, text.toStdString()); });
        });
    });
    show();
    return label;
}

/// The old one's settings and measures would mean nothing.
void ExperimentForm::changeModel(const Model& model) {
    draft_.edit(tr("Set %1").arg(model_->accessibleName()), [&](Experiment& experiment) {
        Experiment fresh = readExperiment(parseYaml("model: " + std::string(model.name), ""));
        std::tie(fresh.name, fresh.question, fresh.prediction, fresh.seeds) =
            std::tie(experiment.name, experiment.question, experiment.prediction, experiment.seeds);
        experiment = std::move(fresh);
    });
}

void ExperimentForm::addChoices() {
    for (const Model& model : models()) {
        model_->addItem(translated(model.name));
    }
    for (QComboBox* const box : {model_, base_}) {
        passWheelOn(box);
        form_->addRow(box->accessibleName(), box);
    }
    connect(model_, &QComboBox::activated, this, [this](int index) {
        showDraft(); // the old model stands if the user cancels
        if (draft_.experiment().model != &models()[index]) {
            draft_.whenSafeToReplace([this, index] { changeModel(models()[index]); });
        }
    });
    connect(base_, &QComboBox::activated, this, [this] {
        const std::string name = base_->currentData().toString().toStdString();
        const auto change = [&](Experiment& experiment) {
            if (name == "*") {
                experiment.base = parseYaml(scenarioText(draft_.document().exported()), "");
            } else if (!name.empty()) {
                experiment.base = parseYaml("base: " + name, "").require("base");
            }
        };
        notice_->attempt([&] { draft_.edit(tr("Set %1").arg(base_->accessibleName()), change); });
        showDraft();
    });
}

void ExperimentForm::addNumbers() {
    length_ = addField(
        tr("Length"), "experimentLength",
        [](const Experiment& experiment) { return numberText(experiment.length); },
        [](Experiment& experiment, const std::string& text) {
            const QString dotted =
                QString::fromStdString(text).replace(QLocale().decimalPoint(), ".");
            experiment.length = parseWithin(dotted.toStdString(), experiment.model->lengths,
                                            experiment.model->wholeLengths);
        });
    addField(
        tr("Seeds"), "seeds",
        [](const Experiment& experiment) { return std::to_string(experiment.seeds.size()); },
        [](Experiment& experiment, const std::string& text) {
            experiment.seeds =
                seedsFrom(experiment.seeds.front(),
                          static_cast<std::size_t>(parseWithin(text, {1, mostRuns}, true)));
        });
    addField(
        tr("First seed"), "firstSeed",
        [](const Experiment& experiment) { return std::to_string(experiment.seeds.front()); },
        [](Experiment& experiment, const std::string& text) {
            experiment.seeds = seedsFrom(parseSeed(text), experiment.seeds.size());
        });
}

void ExperimentForm::addMeasures() {
    measures_->setMinimumHeight(5 * (fontMetrics().height() + 4));
    measures_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(measures_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const auto change = [name = item->toolTip().toStdString()](Experiment& experiment) {
            if (std::erase_if(experiment.measures, [&](const LocatedText& measure) {
                    return measure.text == name;
                }) == 0) {
                experiment.measures.push_back({name});
            }
        };
        notice_->attempt([&] { draft_.edit(tr("Change the Measures"), change); });
        showDraft();
    });
}

void ExperimentForm::showDraft() {
    const Experiment& experiment = draft_.experiment();
    const Model& model = *experiment.model;
    const bool onDesk = model.name == "desk" || model.name == "timeshift";
    model_->setCurrentIndex(static_cast<int>(&model - models().data()));
    length_->setText(tr("Length in %1").arg(translated(model.clock)));

    base_->clear();
    for (const std::string& name : shippedNames("scenarios")) {
        base_->addItem(translated(shippedTitle(name)), name.c_str());
    }
    base_->addItem(tr("The desk that is open"), "*");
    if (experiment.base && experiment.base->kind() != Node::Kind::Scalar) {
        base_->addItem(tr("The experiment's own"));
        base_->setCurrentIndex(base_->count() - 1);
    } else {
        base_->setCurrentIndex(base_->findData(
            experiment.base ? lowerCase(experiment.base->text()).c_str() : "default"));
    }
    form_->setRowVisible(base_, onDesk);

    const QSignalBlocker quiet(measures_);
    if (measures_->count() != std::ssize(model.measures) ||
        measures_->item(0)->toolTip().toStdString() != model.measures.front()) {
        measures_->clear();
        for (const std::string& name : model.measures) {
            (new QListWidgetItem(ExperimentLabels::ofMeasure(name), measures_))
                ->setToolTip(name.c_str());
        }
    }
    for (int i = 0; i < measures_->count(); ++i) {
        measures_->item(i)->setCheckState(
            std::ranges::count(experiment.measures, model.measures[i], &LocatedText::text) > 0
                ? Qt::Checked
                : Qt::Unchecked);
    }
}

} // namespace morpheme
