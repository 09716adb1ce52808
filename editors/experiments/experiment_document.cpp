#include "editors/experiments/experiment_document.h"

#include "core/experiment/sweep_plan.h"
#include "core/files/yaml_reader.h"

#include <QSettings>

namespace morpheme {

ExperimentDocument::ExperimentDocument(DesignDocument& document) : document_(document) {
    try {
        read(QSettings().value("experiment").toString().toStdString());
    } catch (const InputError&) {
        read(experimentText(loadExperiment("flood")));
    }
    document.startWithExperiment(text_);
    connect(&document, &DesignDocument::changed, this, [this] {
        if (document_.design().experiment != text_) {
            read(document_.design().experiment);
            QSettings().setValue("experiment", QString::fromStdString(text_));
            emit changed();
        }
    });
}

void ExperimentDocument::read(const std::string& text) {
    const SweepPlan plan(
        readExperiment(parseYaml(text, ""))); // with no file name, errors name no line
    text_ = text;
    experiment_ = plan.experiment();
    runs_ = plan.runCount();
}

void ExperimentDocument::edit(const QString& label,
                              const std::function<void(Experiment&)>& change) {
    Experiment next = experiment_;
    change(next);
    const std::string text = experimentText(SweepPlan(next).experiment());
    SweepPlan(readExperiment(parseYaml(text, next.name)))
        .runCount(); // a base that was read in may have taken it past a limit
    document_.edit(label, [&](Design& design) { design.experiment = text; });
}

} // namespace morpheme
