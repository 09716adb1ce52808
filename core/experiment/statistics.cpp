#include "core/experiment/statistics.h"

#include "core/base/portable_math.h"

#include <array>
#include <cmath>
#include <numbers>

namespace morpheme {
namespace {

constexpr int mostExact = 400;

/// The chance that |t| is under tan(angle) sqrt(n): Abramowitz and Stegun, 26.7.3 and 26.7.4.
double chanceWithin(double angle, int n) {
    const double cosine = portable::cos(angle);
    double term = n % 2 == 0 ? 1 : cosine;
    double sum = 0;
    for (int power = n % 2; power <= n - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return n % 2 == 0 ? portable::sin(angle) * sum
                      : 2 / std::numbers::pi * (angle + portable::sin(angle) * sum);
}

double exactT(int n, double confidence) {
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int i = 0; i < 55; ++i) {
        const double middle = (low + high) / 2;
        (chanceWithin(middle, n) < confidence ? low : high) = middle;
    }
    return portable::tan(low) * std::sqrt(n);
}

} // namespace

double studentT95(std::int64_t degreesOfFreedom) {
    static const auto table = [] {
        std::array<double, mostExact + 1> values{std::nan("")};
        for (int n = 1; n <= mostExact; ++n) {
            values[n] = exactT(n, 0.95);
        }
        return values;
    }();
    if (degreesOfFreedom <= mostExact) {
        return table[degreesOfFreedom];
    }
    // The expansion about the normal distribution (26.7.5) is good to 1e-7 from here on.
    constexpr double z = 1.959963984540054;
    const auto n = static_cast<double>(degreesOfFreedom);
    return z + (portable::pow(z, 3) + z) / (4 * n) +
           (5 * portable::pow(z, 5) + 16 * portable::pow(z, 3) + 3 * z) / (96 * n * n);
}

double adjustedT(std::int64_t degreesOfFreedom, std::size_t comparisons) {
    // The series grows with them, and more would narrow the interval by under a thousandth.
    constexpr std::int64_t mostCounted = 5000;
    if (comparisons <= 1 || degreesOfFreedom < 1) {
        return studentT95(std::max<std::int64_t>(0, degreesOfFreedom));
    }
    return exactT(static_cast<int>(std::min(degreesOfFreedom, mostCounted)),
                  1 - 0.05 / static_cast<double>(comparisons));
}

void Estimate::add(double value) {
    if (!std::isnan(value)) {
        const double gap = value - mean_;
        mean_ += gap / static_cast<double>(++count_);
        squares_ += gap * (value - mean_);
    }
}

double Estimate::mean() const {
    return count_ > 0 ? mean_ : std::nan("");
}

double Estimate::deviation() const {
    return count_ > 1 ? std::sqrt(squares_ / static_cast<double>(count_ - 1)) : std::nan("");
}

double Estimate::margin() const {
    return count_ > 1
               ? studentT95(count_ - 1) * deviation() / std::sqrt(static_cast<double>(count_))
               : std::nan("");
}

double Estimate::standardError() const {
    return deviation() / std::sqrt(static_cast<double>(count_));
}

Interval Estimate::adjustedFor(std::size_t comparisons) const {
    const double reach = adjustedT(count_ - 1, comparisons) * standardError();
    return {mean(), mean() - reach, mean() + reach};
}

Interval differenceBetween(const Estimate& a, const Estimate& b, std::size_t comparisons) {
    const double ofA = a.standardError() * a.standardError();
    const double ofB = b.standardError() * b.standardError();
    const double gap = a.mean() - b.mean();
    if (!(ofA + ofB > 0)) {
        return {gap, gap - ofA - ofB, gap + ofA + ofB};
    }
    const double freedom = (ofA + ofB) * (ofA + ofB) /
                           (ofA * ofA / static_cast<double>(a.count() - 1) +
                            ofB * ofB / static_cast<double>(b.count() - 1));
    const double reach =
        adjustedT(static_cast<std::int64_t>(freedom + 1e-9), comparisons) * std::sqrt(ofA + ofB);
    return {gap, gap - reach, gap + reach};
}

} // namespace morpheme
