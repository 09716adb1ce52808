#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace morpheme {

/// A parallel loop for jobs of a tenth of a millisecond or more, where a thread pool's task objects
/// would show. The caller works too, and never waits for a thread that has not yet woken. Tasks
/// store their results by index, so the number of threads changes nothing.
class Workers {
public:
    /// 0 threads means one for each usable core. If the system refuses so many, there are fewer.
    explicit Workers(int threads = 0);
    ~Workers();
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;

    int threads() const { return static_cast<int>(helpers_.size()) + 1; }

    /// Calls `task` for each index below `count`, and rethrows a task's exception. One thread at
    /// a time may call this, and a task may not call it on the same Workers.
    template <typename Task>
    void forEach(std::size_t count, const Task& task) {
        run(count, std::cref(task)); // a std::function holds a reference without allocating
    }

    /// The same for tasks so small that they are handed out `grain` at a time.
    template <typename Task>
    void forEach(std::size_t count, std::size_t grain, Task task) {
        forEach((count + grain - 1) / grain, [&](std::size_t chunk) {
            for (std::size_t i = chunk * grain; i < count && i < (chunk + 1) * grain; ++i) {
                task(i);
            }
        });
    }

private:
    /// Each thread starts on its own run of indices, whose data is likely still in its cache from
    /// the loop before, and then helps with the others'.
    struct alignas(64) Share {
        std::atomic<std::size_t> next = 0;
        std::size_t end = 0;
    };

    void run(std::size_t count, const std::function<void(std::size_t)>& task);

    bool startHelpers(int count);
    void endHelpers();
    void help(std::size_t own);
    void takeTasks(std::size_t own);
    template <typename Ready>
    void await(std::condition_variable& signal, Ready ready);
    void announce(std::condition_variable& signal);

    std::mutex mutex_;
    std::condition_variable wake_;
    std::condition_variable idle_;
    const std::function<void(std::size_t)>* task_ = nullptr;
    std::vector<Share> shares_;
    std::atomic<std::size_t> job_ = 0;
    std::atomic<bool> open_ = false; ///< helpers may join the job
    std::atomic<int> busy_ = 0;
    std::atomic<int> sleepers_ = 0;
    std::atomic<bool> closing_ = false;
    std::exception_ptr failure_;
    std::vector<std::jthread> helpers_;
};

} // namespace morpheme
