#include "editors/rules/mind_race_job.h"

#include "widgets/painting/qt_conversions.h"

namespace morpheme {

MindRaceJob::MindRaceJob(DesignDocument& design, Session& session) : design_(design) {
    connect(&runs_, &BackgroundRuns::progressed, this, &MindRaceJob::changed);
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
    desk_ = mindContestDesk(own, mind, own.rulesOf(mind), rules);
    words_.clear();
    for (const Founders& group : desk_.founders) {
        if (desk_.mindNamed(group.mind) >= own.mindCount()) {
            words_ << textOf(group.word);
        }
    }
    words_.removeDuplicates();
    rival_ = rival;
    result_ = {};
    runMore();
}

void MindRaceJob::runMore() {
    Scenario desk = desk_;
    desk.seed += result_.runs.size();
    const auto added = std::make_shared<ContestResult>();
    runs_.start(
        [desk, added](const Jobs::Context& /*job*/, Execution execution, const GoOn& goOn) {
            *added = runContest(desk, seeds, Tick{minutes} * ticksPerMinute, execution, goOn);
        },
        [this, added] {
            std::ranges::move(added->runs, std::back_inserter(result_.runs));
            emit changed();
        });
}

} // namespace morpheme
