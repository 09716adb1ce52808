#include "core/experiment/sweep.h"

#include "core/base/workers.h"

namespace morpheme {

Shard parseShard(std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        throw InputError(inQuotes(text) + " is no shard; write I/N, such as 0/4");
    }
    const double count = parseWithin(text.substr(slash + 1), {1, mostRuns}, true);
    const double index = parseWithin(text.substr(0, slash), {0, count}, true);
    return {static_cast<int>(index) % static_cast<int>(count), static_cast<int>(count)};
}

Sweep::Sweep(const SweepPlan& plan, const SweepFolder& folder, Shard shard,
             ProgressCallback progress)
    : plan_(plan), folder_(folder), progress_(std::move(progress)) {
    // A stretch of runs holds every treatment alike, so shards take about as long as one another.
    const auto startOf = [&](std::int64_t part) {
        return static_cast<int>(part * plan.runCount() / shard.count);
    };
    for (int index = startOf(shard.index); index < startOf(shard.index + 1); ++index) {
        if (folder.has(index)) {
            ++kept_;
        } else {
            waiting_.push_back(index);
        }
    }
}

std::optional<int> Sweep::take() {
    const std::scoped_lock lock(mutex_);
    return stopped_ || next_ == waiting_.size() ? std::nullopt : std::optional(waiting_[next_++]);
}

bool Sweep::advance(double runs) {
    const std::scoped_lock lock(mutex_);
    done_ += runs;
    stopped_ = stopped_ || !progress_(std::min(1.0, done_ / static_cast<double>(waiting_.size())));
    return !stopped_;
}

void Sweep::stop() {
    const std::scoped_lock lock(mutex_);
    stopped_ = true;
}

void Sweep::finish(const RunResult& result) {
    folder_.write(result);
    advance(1);
}

void Sweep::workAlone(Simd simd) {
    while (const auto index = take()) {
        double told = 0;
        const auto result = plan_.run(*index, simd, [&](double share) {
            const double before = std::exchange(told, share);
            return advance(share - before);
        });
        if (result) {
            folder_.write(*result);
            advance(1 - told);
        }
    }
}

void Sweep::work(int threads, Simd simd) {
    Workers workers(threads);
    workers.forEach(workers.threads(), [&](std::size_t /*worker*/) {
        try {
            workAlone(simd);
        } catch (const std::exception&) { // the disk is full, say; the others would work in vain
            stop();
            throw;
        }
    });
}

} // namespace morpheme
