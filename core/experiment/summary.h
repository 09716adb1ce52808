#pragma once

#include "core/experiment/statistics.h"
#include "core/experiment/sweep_plan.h"

namespace morpheme {

/// What the runs so far say. Its size does not depend on how many there are.
struct Summary {
    static constexpr std::size_t mostDots = 100;

    struct Finding {
        Estimate empty; ///< of its measure
        Estimate last = empty;
        Estimate difference = empty; ///< from the control, seed by seed
        std::vector<Estimate> series;
        std::vector<std::pair<double, bool>>
            dots; ///< the first runs' last values, and whether each died out
    };

    struct Arm {
        int runs = 0;
        Extinctions extinctions;
        int failed = 0;
        std::vector<Finding> findings; ///< one for each measure
    };

    explicit Summary(const SweepPlan& plan);

    /// Runs come in the order of their numbers.
    void add(const RunResult& result);

    /// Of each treatment with the control, in each measure.
    std::size_t comparisons() const { return (arms.size() - 1) * arms.front().findings.size(); }
    /// A finding's difference, adjusted for the number of comparisons.
    Interval adjusted(const Finding& finding) const {
        return finding.difference.interval(comparisons());
    }

    std::vector<Arm> arms;
    std::vector<double> times;
    int runs = 0;
    int extinct = 0;
    int failed = 0;
    std::vector<RunResult> failures; ///< the first few

private:
    RunResult control_; ///< of the seed in hand
};

} // namespace morpheme
