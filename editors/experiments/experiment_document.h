#pragma once

#include "core/experiment/experiment.h"
#include "editors/design_document.h"

namespace morpheme {

/// The design's experiment. It is always one that could be run, and is remembered for the next
/// start.
class ExperimentDocument : public QObject {
    Q_OBJECT

public:
    explicit ExperimentDocument(DesignDocument& document);

    const Experiment& experiment() const { return experiment_; }
    int runCount() const { return runs_; }
    const DesignDocument& document() const { return document_; }

    /// One step. Throws an InputError, and changes nothing, if the result could not be run.
    void edit(const QString& label, const std::function<void(Experiment&)>& change);

signals:
    void changed();

private:
    void read(const std::string& text);

    DesignDocument& document_;
    std::string text_;
    Experiment experiment_;
    int runs_ = 0;
};

} // namespace morpheme
