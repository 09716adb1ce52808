#pragma once

#include "core/ecology/creature/creature.h"
#include "core/ecology/scenario/scenario.h"
#include "core/experiment/parallel_runs.h"
#include "core/experiment/statistics.h"

// Two sides on one desk, to measure which leaves more descendants.
namespace morpheme {

/// A word in the built-in letters, whatever the desk's own look like.
struct StockWord {
    Word word;
};

using Contestant = std::variant<Word, FrozenSample, StockWord>;

inline constexpr int stepsInContest = 30;

/// The desk with `count` of each side in place of its founders, or half as many as it has. Throws
/// an InputError if they do not fit.
Scenario contestDesk(Scenario desk, const Contestant& a, const Contestant& b,
                     std::optional<int> count);

/// The desk with its own founders, on which half of each group that follows `mind` follows `a`, and
/// half `b`. If no group follows it, or there is no `mind`, all do. Throws an InputError.
Scenario mindContestDesk(Scenario desk, std::optional<int> mind, const RuleBook& a,
                         const RuleBook& b);

/// The same for the worth of one rule: side A follows `book` without it, and side B the whole book.
Scenario ruleWorthDesk(Scenario desk, std::optional<int> mind, const RuleBook& book, int rule);

/// What became of one side.
struct SideFate {
    double minutes = 0; ///< lived, by all its creatures together
    std::int64_t births = 0;
    EnumArray<Death, std::int64_t> deaths{};

    /// For each creature in an hour of its life.
    double rateOf(std::int64_t count) const { return 60 * static_cast<double>(count) / minutes; }
};

struct ContestRun {
    std::uint64_t seed = 0;
    std::array<int, 2> alive{}; ///< of A and of B, at the end
    double diedOut = NAN;       ///< the minute at which the last of both did
    /// Of A among the living, at the start and after each equal step; NaN for nobody.
    std::vector<double> shares;
    std::array<SideFate, 2> fates;
};

struct ContestResult {
    std::vector<ContestRun> runs; ///< those that finished, by seed

    /// Of A among the living of both sides. A run with none alive is left out.
    Estimate share() const;
    /// The same after one of the steps.
    Estimate shareAt(int step) const;
    Interval interval() const { return share().interval(); }
    /// Higher if A is clearly ahead.
    Effect verdict() const { return effectOf(interval(), 0.5); }
    Extinctions extinctions() const;

    /// Of A (0) or B (1), over all runs.
    SideFate fateOf(std::size_t side) const;

    /// A side grows by its rate of births less its rates of death. This is the cause of death whose
    /// difference did most for the side, or nothing if births did more.
    std::optional<Death> chiefEdgeOf(std::size_t side) const;
};

/// Runs the desk on `seeds` seeds from its own. `goOn` is called from any thread, one at a time,
/// with the share that is done.
ContestResult runContest(const Scenario& desk, int seeds, Tick ticks, Execution execution,
                         const GoOn& goOn);

} // namespace morpheme
