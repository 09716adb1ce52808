#include "editors/genetics/replicates_job.h"

namespace morpheme {

ReplicatesJob::ReplicatesJob(Session& session)
    : session_(session), replicates_(std::make_shared<const std::vector<Replicate>>()) {
    connect(&session, &Session::frameChanged, this, [this](const FramePtr& frame) {
        // Looking back along the timeline leaves them be.
        const bool otherLoci =
            frame->lociSince != conditions_.start && frame->sample.tick == frame->horizon;
        if (conditions_.run != 0 && (frame->run != conditions_.run || otherLoci)) {
            clear();
        }
    });
}

void ReplicatesJob::clear() {
    runs_.cancel();
    conditions_ = {};
    numbers_.clear();
    replicates_ = std::make_shared<const std::vector<Replicate>>();
    emit changed();
}

void ReplicatesJob::runMore() {
    constexpr Tick leastWorthRepeating = Tick{2} * ticksPerMinute;
    constexpr Tick usualLength = Tick{10} * ticksPerMinute;
    constexpr std::size_t mostDrawn = 200;
    session_.takeSnapshot([=, this, run = session_.runNumber()](const SnapshotPtr& snapshot) {
        if (!snapshot || !session_.frame() || session_.frame()->run != run) {
            return;
        }
        const Tick start = session_.frame()->lociSince;
        const Tick now = snapshot->now.tick;
        const Conditions wanted{run, start,
                                now - start < leastWorthRepeating ? start + usualLength : now,
                                session_.frame()->answered};
        const int first = wanted == conditions_ && !numbers_.empty() ? numbers_.back() + 1 : 0;
        if (first == 0 || numbers_.size() >= mostDrawn) {
            clear();
        }
        conditions_ = wanted;
        runs_.start([=, this](const Jobs::Context& job, Execution execution, const GoOn& goOn) {
            Run copy(*snapshot);
            runReplicates(planReplicates(copy, wanted.end, execution), first, batch, execution,
                          goOn, [&](int number, const Replicate& replicate) {
                              job.post([this, number, replicate] { add(number, replicate); });
                          });
        });
    });
}

void ReplicatesJob::add(int number, Replicate replicate) {
    auto all = std::make_shared<std::vector<Replicate>>(*replicates_);
    const auto place = std::ranges::lower_bound(numbers_, number) - numbers_.begin();
    numbers_.insert(numbers_.begin() + place, number);
    all->insert(all->begin() + place, std::move(replicate));
    replicates_ = std::move(all);
    emit changed();
}

} // namespace morpheme
