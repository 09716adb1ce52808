#pragma once

#include <cstddef>
#include <cstdint>

namespace morpheme {

/// The half-width, in standard errors, of a 95% interval by Student's t.
double studentT95(std::int64_t degreesOfFreedom);

/// The same where several such intervals must all hold together, by Bonferroni's rule.
double adjustedT(std::int64_t degreesOfFreedom, std::size_t comparisons);

/// What cannot be told yet is NaN.
struct Interval {
    double mean = 0;
    double low = 0;
    double high = 0;
};

/// The mean of a stream of values, by Welford's method. What it cannot tell yet is NaN.
class Estimate {
public:
    /// NaN is left out.
    void add(double value);

    std::int64_t count() const { return count_; }
    double mean() const;
    double deviation() const;
    /// The ends of the 95% confidence interval of the mean.
    double low() const { return mean() - margin(); }
    double high() const { return mean() + margin(); }
    double standardError() const;
    /// That interval, widened for being one of several.
    Interval adjustedFor(std::size_t comparisons) const;

private:
    double margin() const;

    std::int64_t count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

/// Of `a` less `b`, which are independent, by Welch's method.
Interval differenceBetween(const Estimate& a, const Estimate& b, std::size_t comparisons);

} // namespace morpheme
