#include "editors/experiments/experiment_document.h"

#include "core/experiment/sweep_plan.h"
#include "core/files/yaml_reader.h"

namespace morpheme {
namespace {

SweepPlan planIn(const std::string& text) {
    return SweepPlan(readExperiment(parseYaml(text, ""))); // with no file name, errors name no line
}

} // namespace

ExperimentDocument::ExperimentDocument(QUndoStack& undoStack, const DesignDocument& document)
    : TextDocument(undoStack, "experiment", experimentText(loadExperiment("flood")), planIn),
      document_(document) {
    connect(this, &TextDocument::changed, this, &ExperimentDocument::read);
    read();
}

void ExperimentDocument::read() {
    const SweepPlan plan = planIn(text());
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
    TextDocument::edit(label, text);
}

} // namespace morpheme
