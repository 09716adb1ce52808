#pragma once

#include "core/runtime/session.h"
#include "editors/design.h"

#include <QUndoStack>

namespace morpheme {

/// The design with its undo stack, and the link between it and the running desk. What the user does
/// to creatures is on the same stack.
class DesignDocument : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Design&)>;

    explicit DesignDocument(Session& session);
    ~DesignDocument() override;

    const Design& design() const { return design_; }
    const Scenario& scenario() const { return design_.scenario; }
    QUndoStack& undoStack() { return undoStack_; }

    /// One step, or with `continued` more of the last step of that label, as in a drag. Throws an
    /// InputError, and changes nothing, if `change` does or the result is no sound scenario.
    void edit(const QString& label, const Change& change, bool continued = false);
    /// One step that is done to the running desk.
    void act(const QString& label, const Command& command);

    /// The scenario as the desk would get it: an unfinished letter stays as it is there.
    Scenario finished() const;
    bool isApplied() const { return finished() == applied_; }
    void apply();
    /// While it is live, each edit is applied at once.
    void setLive(bool live);

    /// Before any edit, and as no step.
    void startWithExperiment(std::string text) { design_.experiment = std::move(text); }

    /// A new run has started from this scenario. With `afresh` it replaces the design and its
    /// history.
    void restart(const ScenarioPtr& scenario, bool afresh);

signals:
    void changed();
    void applied();

private:
    class Swap;

    void announce();
    void follow(const FramePtr& frame);

    Session& session_;
    Design design_;
    Scenario applied_;
    ScenarioPtr running_; ///< of the last frame that was looked at
    bool expecting_ = false;
    bool live_ = true;
    QUndoStack undoStack_;
};

} // namespace morpheme
