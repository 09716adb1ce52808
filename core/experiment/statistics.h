#pragma once

#include <cstdint>

namespace morpheme {

/// The half-width, in standard errors, of a 95% interval by Student's t.
double studentT95(std::int64_t degreesOfFreedom);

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

private:
    double margin() const;

    std::int64_t count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

} // namespace morpheme
