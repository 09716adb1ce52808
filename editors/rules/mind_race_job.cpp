#include "editors/rules/mind_race_job.h"

#include "widgets/painting/qt_conversions.h"

namespace morpheme {

MindRaceJob::MindRaceJob(DesignDocument& design, Session& session) : RaceJob(10), design_(design) {
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        if (running_ != frame->scenario && running_ &&
            (running_->rules != frame->scenario->rules ||
             running_->minds != frame->scenario->minds)) {
            earlier_ = running_;
        }
        running_ = frame->scenario;
    });
}

std::pair<RuleBook, MindRaceJob::Rival> MindRaceJob::rivalOf(int mind) const {
    const Scenario& own = design_.scenario();
    for (const ScenarioPtr& desk : {running_, earlier_}) {
        if (desk && desk->rulesOf(desk->mindNamed(own.mindName(mind))) != own.rulesOf(mind)) {
            return {desk->rulesOf(desk->mindNamed(own.mindName(mind))), Rival::Old};
        }
    }
    return {builtInRules(), own.rulesOf(mind) != builtInRules() ? Rival::BuiltIn : Rival::Copy};
}

void MindRaceJob::start(int mind) {
    const auto [rules, rival] = rivalOf(mind);
    const Scenario own = design_.exported();
    Scenario desk = mindContestDesk(own, mind, own.rulesOf(mind), rules);
    words_.clear();
    for (const Founders& group : desk.founders) {
        if (desk.mindNamed(group.mind) >= own.mindCount()) {
            words_ << textOf(group.word);
        }
    }
    words_.removeDuplicates();
    rival_ = rival;
    race(std::move(desk));
}

} // namespace morpheme
