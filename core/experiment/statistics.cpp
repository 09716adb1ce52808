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

double exactT95(int n) {
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int i = 0; i < 55; ++i) {
        const double middle = (low + high) / 2;
        (chanceWithin(middle, n) < 0.95 ? low : high) = middle;
    }
    return portable::tan(low) * std::sqrt(n);
}

} // namespace

double studentT95(std::int64_t degreesOfFreedom) {
    static const auto table = [] {
        std::array<double, mostExact + 1> values{std::nan("")};
        for (int n = 1; n <= mostExact; ++n) {
            values[n] = exactT95(n);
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

} // namespace morpheme
