#pragma once

#include "core/experiment/sweep_folder.h"

#include <mutex>

namespace morpheme {

/// One of several equal parts of a sweep.
struct Shard {
    int index = 0;
    int count = 1;
};

/// Reads I/N. I is counted from 0 or from 1, as the scheduler likes: N is the same part as 0.
Shard parseShard(std::string_view text);

/// Hands out the runs that a folder lacks, and stores their results. Any thread may call it.
class Sweep {
public:
    /// `progress` hears the share of those runs that is done, from one thread at a time. While it
    /// waits, they all do.
    Sweep(const SweepPlan& plan, const SweepFolder& folder, Shard shard, ProgressCallback progress);

    /// The runs of the shard that were in the folder already.
    int kept() const { return kept_; }

    /// Runs until none is left, or `progress` says to stop. 0 threads means one for each core.
    void work(int threads, Simd simd);

    void stop();

    // For runs that are made elsewhere.
    std::optional<int> take();
    void finish(const RunResult& result);

private:
    void workAlone(Simd simd);
    bool advance(double runs);

    const SweepPlan& plan_;
    const SweepFolder& folder_;
    ProgressCallback progress_;
    std::vector<int> waiting_;
    int kept_ = 0;

    std::mutex mutex_;
    std::size_t next_ = 0;
    double done_ = 0;
    bool stopped_ = false;
};

} // namespace morpheme
