#include "editors/desk_link.h"
#include "core/ecology/world/scenario_revision.h"
#include "editors/design_merge.h"

namespace morpheme {

void DeskLink::restart(const ScenarioPtr& scenario) {
    shown_ = scenario;
    applied_ = *scenario;
    state_ = Sync::InStep;
}

bool DeskLink::send(Scenario scenario) {
    const bool differs = scenario != applied_;
    applied_ = std::move(scenario);
    if (!differs || isCrossing()) {
        return false;
    }
    state_ = state_ == Sync::InStep ? Sync::AwaitingEdit : state_;
    session_.perform(Revise{revisionText(applied_)});
    return true;
}

void DeskLink::crossFork(int fork, const std::function<void()>& change) {
    state_ = Sync::Crossing;
    change();
    session_.crossFork(fork);
    state_ = Sync::AwaitingFork;
}

DeskLink::News DeskLink::follow(const Frame& frame) {
    if (!session_.isUpToDate() || (frame.scenario == shown_ && state_ == Sync::InStep)) {
        return News::None;
    }
    const ScenarioPtr before = std::exchange(shown_, frame.scenario);
    const Sync awaited = std::exchange(state_, Sync::InStep);
    const auto showsEdit = [&] {
        return before != shown_ && isSameDesk(applied_, *shown_) &&
               applied_.alphabet == shown_->alphabet && applied_.rules == shown_->rules;
    };
    if (awaited == Sync::AwaitingEdit ? showsEdit()
                                      : awaited == Sync::InStep && *before == *shown_) {
        return News::None;
    }
    applied_ = *shown_;
    return awaited == Sync::AwaitingFork ? News::CrossedFork : News::MovedInTime;
}

} // namespace morpheme
