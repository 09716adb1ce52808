#pragma once

#include "core/experiment/contest.h"
#include "editors/background_runs.h"

namespace morpheme {

/// The contest behind a Try It, which goes on while the window's widgets are made anew.
class RaceJob : public QObject {
    Q_OBJECT

public:
    static constexpr int seeds = 12;

    explicit RaceJob(int minutes);

    /// `desk` has the two sides on it.
    void race(Scenario desk);
    /// On seeds that it has not used yet, adding to the result.
    void runMore();

    int minutes() const { return minutes_; }
    const Scenario& desk() const { return desk_; }
    const ContestResult& result() const { return result_; }
    BackgroundRuns& runs() { return runs_; }

signals:
    void changed();

private:
    int minutes_;
    Scenario desk_;
    ContestResult result_;
    BackgroundRuns runs_;
};

} // namespace morpheme
