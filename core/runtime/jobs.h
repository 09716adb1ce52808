#pragma once

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <functional>
#include <memory>

namespace morpheme {

/// Runs work on a thread pool, and answers on the thread that this object lives on.
class Jobs : public QObject {
    Q_OBJECT

public:
    using Reply = std::function<void()>;

    /// Handed to the work.
    class Context {
    public:
        bool cancelled() const { return jobs_->round_ != round_; }

        /// Runs `reply` on the owner's thread, unless the job is cancelled by then.
        void post(Reply reply) const;

    private:
        friend Jobs;
        Context(Jobs* jobs, int round) : jobs_(jobs), round_(round) {}

        Jobs* jobs_;
        int round_;
    };

    /// Jobs run one after another, in the order that they were started.
    Jobs() { pool_.setMaxThreadCount(1); }

    /// Cancels, and waits for the work in hand.
    ~Jobs() override;

    /// `work` posts its own results. If it throws, `fail` gets the message.
    void start(std::function<void(const Context&)> work, std::function<void(const QString&)> fail);

    /// Of all that has been started so far, nothing more is heard.
    void cancel() { ++round_; }

private:
    std::atomic<int> round_ = 0;
    QThreadPool pool_;
};

} // namespace morpheme
