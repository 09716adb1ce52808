#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/runtime/session.h"

namespace morpheme {

/// Keeps track of which scenario the running desk has. Edits reach the desk late, since it is on
/// another thread, and the timeline can take it to before or after any of them.
class DeskLink {
public:
    /// What a frame tells of the desk's scenario.
    enum class News : std::uint8_t { None, MovedInTime, CrossedFork };

    explicit DeskLink(Session& session) : session_(session) {}

    bool isOpen() const { return shown_ != nullptr; }
    /// The scenario that the desk has, or will have once it has caught up.
    const Scenario& applied() const { return applied_; }

    void restart(const ScenarioPtr& scenario);
    /// Returns whether the desk had to be told.
    bool send(Scenario scenario);
    /// Takes the desk to the other side of a fork. It already has whatever `change` sends.
    void crossFork(int fork, const std::function<void()>& change);
    bool isCrossing() const { return state_ == Sync::Crossing; }
    News follow(const Frame& frame);

private:
    enum class Sync : std::uint8_t {
        InStep,
        AwaitingEdit, ///< one has been sent, and no frame has shown it yet
        Crossing,     ///< the design is being taken over a fork
        AwaitingFork  ///< no frame has come from the other side yet
    };

    Session& session_;
    Sync state_ = Sync::InStep;
    Scenario applied_;
    ScenarioPtr shown_; ///< of the last frame that was looked at
};

} // namespace morpheme
