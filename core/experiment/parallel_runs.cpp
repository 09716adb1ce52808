#include "core/experiment/parallel_runs.h"
#include <atomic>
#include <cmath>

namespace morpheme {

void forEachRun(std::size_t count, Execution execution, const GoOn& goOn,
                const std::function<void(std::size_t, Execution, const GoOn&)>& run) {
    std::mutex mutex;
    double done = 0;
    std::atomic<std::size_t> next = 0;
    execution.workers.forEach(count, [&](std::size_t /*task*/) {
        const std::size_t index = next++;
        double own = 0;
        const GoOn report = [&](double share) {
            const std::scoped_lock lock(mutex);
            done += (share - std::exchange(own, share)) / static_cast<double>(count);
            return goOn(done);
        };
        if (report(0)) {
            Workers alone(1);
            run(index, {alone, execution.simd}, report);
        }
    });
}

std::uint64_t seedOfRun(std::uint64_t seed, std::size_t index) {
    constexpr unsigned unusedBits = 24; // so that it can be typed, and JSON holds it exactly
    return Random(seed, "one of several runs", index).seed() >> unusedBits;
}

void noteDyingOut(double& minute, bool anyAlive, Tick now) {
    minute = anyAlive ? NAN : std::fmin(minute, static_cast<double>(now) / ticksPerMinute);
}

} // namespace morpheme
