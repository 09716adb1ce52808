#pragma once

#include "core/experiment/experiment.h"
#include "editors/design_document.h"
#include "editors/text_document.h"

namespace morpheme {

/// The open experiment. It is always one that could be run.
class ExperimentDocument : public TextDocument {
    Q_OBJECT

public:
    /// The open desk can serve as its base.
    ExperimentDocument(QUndoStack& undoStack, const DesignDocument& document);

    const Experiment& experiment() const { return experiment_; }
    int runCount() const { return runs_; }
    const DesignDocument& document() const { return document_; }

    /// One step. Throws an InputError, and changes nothing, if the result could not be run.
    void edit(const QString& label, const std::function<void(Experiment&)>& change);

private:
    void read();

    const DesignDocument& document_;
    Experiment experiment_;
    int runs_ = 0;
};

} // namespace morpheme
