#pragma once

#include "core/experiment/parallel_runs.h"
#include "core/experiment/statistics.h"
#include "core/history/run.h"

// The same desk again and again, with other luck.
namespace morpheme {

inline constexpr int mostReplicates = 1000;

/// Where replicates start, and what is done to them on the way.
struct ReplicatePlan {
    ScenarioPtr scenario; ///< that `state` is unpacked with
    std::string state;
    Tick start = 0;
    Tick end = 0;
    std::vector<LoggedCommand> commands;
    std::uint64_t seed = 0; ///< from which theirs are drawn
};

/// They start from the run as it was when its loci were last changed, or at its beginning, and
/// repeat the edits and releases that came after. Leaves the run at that moment.
ReplicatePlan planReplicates(Run& run, Tick end, Execution execution);

struct Replicate {
    std::uint64_t seed = 0;
    TimeSeries series;
    double diedOut = NAN; ///< the minute, if nobody is alive at its end
};

/// Makes those numbered from `first`. Each goes to `take` as it finishes, from any thread.
void runReplicates(const ReplicatePlan& plan, int first, int count, Execution execution,
                   const GoOn& goOn, const std::function<void(int, Replicate)>& take);

/// One of them again, as a run that can be saved and rewound. It ends early if it is stopped.
Run replicateAlone(const ReplicatePlan& plan, int number, Execution execution, const GoOn& goOn);
std::uint64_t seedOfReplicate(const ReplicatePlan& plan, int number);

/// Advances a world to `end`, with a sample at its start and after each of `steps` equal steps.
/// Nothing if it was stopped.
std::optional<Replicate> sampledRun(World& world, Tick end, int steps,
                                    std::span<const LoggedCommand> commands, Execution execution,
                                    const GoOn& goOn);

/// In how many replicates an allele came to each end.
struct AlleleFates {
    int fixed = 0;
    int lost = 0;
    int segregating = 0;
    int extinct = 0; ///< nobody is alive
    Estimate frequency{Scale::Share};

    /// Takes the last sample of one more.
    void add(const DeskSample& last, const Locus& locus, AlleleId allele);
    /// Of the runs that lasted.
    Interval shareOf(int runs) const {
        return Estimate::ofTrials(runs, fixed + lost + segregating).interval();
    }
};

AlleleFates fatesOf(std::span<const Replicate> replicates, const Locus& locus, AlleleId allele);

} // namespace morpheme
