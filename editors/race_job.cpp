#include "editors/race_job.h"

namespace morpheme {

RaceJob::RaceJob(int minutes) : minutes_(minutes) {
    connect(&runs_, &BackgroundRuns::progressed, this, &RaceJob::changed);
}

void RaceJob::race(Scenario desk) {
    desk_ = std::move(desk);
    result_ = {};
    runMore();
}

void RaceJob::runMore() {
    Scenario desk = desk_;
    desk.seed += result_.runs.size();
    const auto added = std::make_shared<ContestResult>();
    runs_.start([desk, added, ticks = Tick{minutes_} * ticksPerMinute](
                    const Jobs::Context& /*job*/, Execution execution,
                    const GoOn& goOn) { *added = runContest(desk, seeds, ticks, execution, goOn); },
                [this, added] {
                    std::ranges::move(added->runs, std::back_inserter(result_.runs));
                    emit changed();
                });
}

} // namespace morpheme
