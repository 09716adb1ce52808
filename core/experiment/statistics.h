#pragma once

#include "core/base/parameters.h"
#include <cmath>
#include <cstdint>
#include <string>

namespace morpheme {

// The one way in which an estimate is stated. docs/estimates.md has the methods and their coverage.

/// A mean with its 95% confidence interval. What cannot be told is NaN.
struct Interval {
    double mean = NAN;
    double low = NAN;
    double high = NAN;
};

/// What is known of a figure before any run is made.
enum class Scale : std::uint8_t {
    Open,      ///< nothing
    Share,     ///< it lies from 0 to 1, and any run may end at either
    Frequency, ///< it lies from 0 to 1, and runs scatter round a mean unless one gets near an end
};

inline constexpr Range anyNumber{-INFINITY, INFINITY};
inline constexpr Range notNegative{0, INFINITY};

/// The mean of a stream of values, one from each run. Its size does not depend on their number.
class Estimate {
public:
    /// An open figure's interval is cut to the values that are `possible`, which costs no coverage.
    explicit Estimate(Scale scale = Scale::Open, Range possible = anyNumber)
        : scale_(scale), possible_(scale == Scale::Open ? possible : Range{0, 1}) {}
    /// The share of some trials that succeeded.
    static Estimate ofTrials(std::int64_t successes, std::int64_t trials);

    /// NaN is left out.
    void add(double value);
    /// For an estimate of the difference between two runs on one seed.
    void addDifference(double value, double control);

    std::int64_t count() const { return count_; }
    double mean() const { return count_ > 0 ? mean_ : NAN; }
    double deviation() const;
    /// Where several must all hold together, each is widened by Bonferroni's rule.
    Interval interval(std::size_t comparisons = 1) const;

private:
    void take(double value);
    void noteEnds(double value);

    Scale scale_;
    Range possible_;
    bool isAllOrNothing_ = false; ///< a run has come near an end of its scale

    std::int64_t count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
    double least_ = INFINITY;
    double most_ = -INFINITY;
};

/// Of `a` less `b`, which come from different runs.
Interval differenceBetween(const Interval& a, const Interval& b);

enum class Effect : std::uint8_t { Unknown, Unclear, Lower, Higher };

/// Clear only if the whole interval lies on one side of `none`.
Effect effectOf(const Interval& interval, double none = 0);

/// Such as "0.52 (0.48 to 0.56)", to about three figures, or a dash.
std::string intervalText(const Interval& interval, bool withSign = false);

/// How many runs died out, and when.
class Extinctions {
public:
    /// NaN for a run that lasted.
    void add(double time);

    std::int64_t count() const { return times_.count(); }
    Interval share() const { return Estimate::ofTrials(count(), runs_).interval(); }
    /// Among those that died out.
    Interval time() const { return times_.interval(); }

private:
    std::int64_t runs_ = 0;
    Estimate times_{Scale::Open, notNegative};
};

/// A sentence for people, in which `clock` is the unit of time. Empty if none died out.
std::string extinctionsText(const Extinctions& extinctions, const std::string& clock);

} // namespace morpheme
