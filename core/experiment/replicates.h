#pragma once

#include "core/experiment/parallel_runs.h"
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
};

/// They start from the run as it was when its loci were last changed, or at its beginning, and
/// repeat the edits and releases that came after. Leaves the run at that moment.
ReplicatePlan planReplicates(Run& run, Tick end, Execution execution);

struct Replicate {
    std::uint64_t seed = 0;
    TimeSeries series;
};

/// Makes those numbered from `first`. Each goes to `take` as it finishes, from any thread.
void runReplicates(const ReplicatePlan& plan, int first, int count, Execution execution,
                   const GoOn& goOn, const std::function<void(int, Replicate)>& take);

/// Advances a world to `end`, with a sample at its start and after each of `steps` equal steps.
/// Nothing if it was stopped.
std::optional<TimeSeries> sampledRun(World& world, Tick end, int steps,
                                     std::span<const LoggedCommand> commands, Execution execution,
                                     const GoOn& goOn);

/// In how many replicates an allele came to each end.
struct AlleleFates {
    int fixed = 0;
    int lost = 0;
    int segregating = 0;
    int extinct = 0; ///< nobody is alive
};

AlleleFates fatesOf(std::span<const Replicate> replicates, const Locus& locus, AlleleId allele);

} // namespace morpheme
