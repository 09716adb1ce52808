#pragma once

#include "core/experiment/replicates.h"
#include "core/runtime/session.h"
#include "editors/background_runs.h"

namespace morpheme {

/// The open desk's replicates. They go when another desk opens, or its loci change.
class ReplicatesJob : public QObject {
    Q_OBJECT

public:
    static constexpr int batch = 20;

    explicit ReplicatesJob(Session& session);

    /// They run as far as the desk has, and join the earlier ones if it has not changed since.
    void runMore();
    void clear();

    /// Those that have finished; never null.
    const std::shared_ptr<const std::vector<Replicate>>& replicates() const { return replicates_; }
    /// Of each of those, counted from 0.
    const std::vector<int>& numbers() const { return numbers_; }
    BackgroundRuns& runs() { return runs_; }

signals:
    void changed();

private:
    /// What the runs so far have in common.
    struct Conditions {
        int run = 0;
        Tick start = 0;
        Tick end = 0;
        int commands = 0;

        bool operator==(const Conditions&) const = default;
    };

    void add(int number, Replicate replicate);

    Session& session_;
    Conditions conditions_;
    std::vector<int> numbers_; ///< of the replicates, rising
    std::shared_ptr<const std::vector<Replicate>> replicates_;
    BackgroundRuns runs_;
};

} // namespace morpheme
