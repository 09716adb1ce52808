#include "core/base/workers.h"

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
}

Workers::~Workers() {
    endHelpers();
}

bool Workers::startHelpers(int count) {
    try {
        while (std::ssize(helpers_) < count) {
            helpers_.emplace_back([this] { help(); });
        }
        return true;
    } catch (const std::exception&) {
        return false;
    }
}

void Workers::endHelpers() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    wake_.notify_all();
    helpers_.clear();
    closing_ = false;
}

void Workers::forEach(std::size_t count, const std::function<void(std::size_t)>& task) {
    if (count < 2 || helpers_.empty()) {
        for (std::size_t i = 0; i < count; ++i) {
            task(i);
        }
        return;
    }
    std::unique_lock lock(mutex_);
    task_ = &task;
    count_ = count;
    next_ = 0;
    ++job_;
    lock.unlock();
    wake_.notify_all();
    takeTasks();
    lock.lock();
    idle_.wait(lock, [this] { return busy_ == 0; });
    task_ = nullptr;
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Workers::help() {
    std::size_t done = 0;
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [&] { return closing_ || (task_ != nullptr && job_ != done); });
        if (closing_) {
            return;
        }
        done = job_;
        ++busy_;
        lock.unlock();
        takeTasks();
        lock.lock();
        if (--busy_ == 0) {
            idle_.notify_one();
        }
    }
}

void Workers::takeTasks() {
    try {
        for (std::size_t i = next_++; i < count_; i = next_++) {
            (*task_)(i);
        }
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        failure_ = std::current_exception();
    }
}

} // namespace morpheme
