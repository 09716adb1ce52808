#include "core/base/workers.h"

#include "core/base/stopwatch.h"
#include "core/base/system.h"

#include <algorithm>
#include <utility>

namespace morpheme {

Workers::Workers(int threads) {
    int wanted = threads > 0 ? threads : usableCores();
    while (!startHelpers(wanted - 1)) {
        // The stacks of so many would leave the work itself no memory.
        wanted = std::min(usableCores(), this->threads() / 2);
        endHelpers();
    }
    shares_ = std::vector<Share>(this->threads());
}

Workers::~Workers() {
    endHelpers();
}

bool Workers::startHelpers(int count) {
    try {
        while (std::ssize(helpers_) < count) {
            helpers_.emplace_back([this, own = helpers_.size() + 1] { help(own); });
        }
        return true;
    } catch (const std::exception&) {
        return false;
    }
}

void Workers::endHelpers() {
    closing_ = true;
    announce(wake_);
    helpers_.clear();
    closing_ = false;
}

/// Waking a sleeper takes as long as a small desk's whole tick, so it first stays awake a while.
template <typename Ready>
void Workers::await(std::condition_variable& signal, Ready ready) {
    constexpr double awakeSeconds = 200e-6;
    constexpr int looksPerYield = 500;
    for (const Stopwatch stopwatch; stopwatch.seconds() < awakeSeconds; std::this_thread::yield()) {
        for (int look = 0; look < looksPerYield; ++look) {
            if (ready()) {
                return;
            }
        }
    }
    std::unique_lock lock(mutex_);
    ++sleepers_;
    signal.wait(lock, ready);
    --sleepers_;
}

void Workers::announce(std::condition_variable& signal) {
    if (sleepers_ > 0) {
        {
            const std::scoped_lock untilItWaits(mutex_);
        }
        signal.notify_all();
    }
}

void Workers::run(std::size_t count, const std::function<void(std::size_t)>& task) {
    if (count < 2 || helpers_.empty()) {
        for (std::size_t i = 0; i < count; ++i) {
            task(i);
        }
        return;
    }
    task_ = &task;
    const std::size_t threads = shares_.size();
    for (std::size_t i = 0; i < threads; ++i) {
        shares_[i].next.store((count * i + threads - 1) / threads, std::memory_order_relaxed);
        shares_[i].end = (count * (i + 1) + threads - 1) / threads;
    }
    open_ = true;
    ++job_;
    announce(wake_);
    takeTasks(0);
    open_ = false;
    if (busy_ > 0) {
        await(idle_, [this] { return busy_ == 0; });
    }
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Workers::help(std::size_t own) {
    for (std::size_t done = 0;;) {
        await(wake_, [&] { return closing_ || job_ != done; });
        if (closing_) {
            return;
        }
        done = job_;
        ++busy_; // before the look at open_, or the caller might leave in between
        if (open_) {
            takeTasks(own);
        }
        if (--busy_ == 0) {
            announce(idle_);
        }
    }
}

void Workers::takeTasks(std::size_t own) {
    try {
        for (std::size_t turn = 0; turn < shares_.size(); ++turn) {
            Share& share = shares_[(own + turn) % shares_.size()];
            for (std::size_t i = share.next++; i < share.end; i = share.next++) {
                (*task_)(i);
            }
        }
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        failure_ = std::current_exception();
    }
}

} // namespace morpheme
