#include "core/base/portable_math.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <numbers>
#include <utility>

namespace morpheme::portable {
namespace {

constexpr double halfPi = std::numbers::pi / 2;
// In two parts, the first so short that a whole multiple of it is exact.
constexpr double halfPiHigh = 0x1.921fb544p0;
constexpr double halfPiLow = 6.077100506506192e-11;
constexpr double ln2High = 0x1.62e42feep-1; // NOLINT(modernize-use-std-numbers): cut short
constexpr double ln2Low = 1.9082149292705877e-10;

/// 1/first!, 1/(first + step)! and so on.
template <std::size_t Count>
constexpr std::array<double, Count> inverseFactorials(int first, int step) {
    std::array<double, Count> terms{};
    for (int i = 0; double& term : terms) {
        double factorial = 1;
        for (int factor = first + step * i++; factor > 1; --factor) {
            factorial *= factor;
        }
        term = 1 / factorial;
    }
    return terms;
}

/// 1/3, 1/5 and so on.
template <std::size_t Count>
constexpr std::array<double, Count> inverseOdds() {
    std::array<double, Count> terms{};
    for (std::size_t i = 0; i < Count; ++i) {
        terms[i] = 1 / static_cast<double>(2 * i + 3);
    }
    return terms;
}

template <std::size_t Count>
double polynomial(const std::array<double, Count>& terms, double x) {
    double sum = terms.back();
    for (std::size_t i = Count - 1; i-- > 0;) {
        sum = terms[i] + x * sum;
    }
    return sum;
}

std::int64_t nearestWhole(double x) {
    return static_cast<std::int64_t>(x + std::copysign(0.5, x));
}

/// An angle under a million as whole quarter turns, and what is left.
std::pair<std::int64_t, double> nearestQuarter(double x) {
    const std::int64_t turns = nearestWhole(x * (1 / halfPi));
    return {turns,
            x - static_cast<double>(turns) * halfPiHigh - static_cast<double>(turns) * halfPiLow};
}

/// The sine of x and so many quarter turns, by Taylor's series about the nearest quarter.
double shiftedSine(double x, int quarters) {
    static constexpr auto sineTerms = inverseFactorials<8>(3, 2);
    static constexpr auto cosineTerms = inverseFactorials<8>(2, 2);
    if (!std::isfinite(x)) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const auto [turns, rest] = nearestQuarter(std::abs(x) < 1e6 ? x : std::fmod(x, 4 * halfPi));
    const double square = -rest * rest;
    const std::int64_t quadrant = (turns + quarters) & 3;
    const double value = quadrant % 2 == 0 ? rest + rest * square * polynomial(sineTerms, square)
                                           : 1 + square * polynomial(cosineTerms, square);
    return quadrant < 2 ? value : -value;
}

/// For 0 to 1, by Gregory's series about the nearest eighth.
double smallArctangent(double x) {
    static constexpr std::array ofEighths{0.0,
                                          0.12435499454676144,
                                          0.24497866312686414,
                                          0.35877067027057225,
                                          0.4636476090008061,
                                          0.5585993153435624,
                                          0.6435011087932844,
                                          0.7188299996216245,
                                          0.7853981633974483};
    static constexpr auto terms = inverseOdds<6>();
    const std::int64_t eighths = nearestWhole(8 * x);
    const double centre = static_cast<double>(eighths) / 8;
    const double rest = (x - centre) / (1 + x * centre);
    const double square = -rest * rest;
    return ofEighths[eighths] + (rest + rest * square * polynomial(terms, square));
}

/// exp(x) - 1, for x within ln(2) / 2 of 0.
double smallGrowth(double x) {
    static constexpr auto terms = inverseFactorials<12>(2, 1);
    return x + x * x * polynomial(terms, x);
}

} // namespace

double sin(double x) {
    return shiftedSine(x, 0);
}

double cos(double x) {
    return shiftedSine(x, 1);
}

Turn turnOf(float angle) {
    static constexpr auto sineTerms = inverseFactorials<5>(3, 2);
    static constexpr auto cosineTerms = inverseFactorials<5>(2, 2);
    const double x = angle;
    if (!(std::abs(x) < 1e6)) {
        return {static_cast<float>(cos(x)), static_cast<float>(sin(x))};
    }
    const auto [quarters, rest] = nearestQuarter(x);
    const double square = -rest * rest;
    const auto sine = static_cast<float>(rest + rest * square * polynomial(sineTerms, square));
    const auto cosine = static_cast<float>(1 + square * polynomial(cosineTerms, square));
    const std::array around{cosine, sine, -cosine, -sine};
    return {around[-quarters & 3], around[(1 - quarters) & 3]};
}

double tan(double x) {
    return sin(x) / cos(x);
}

double atan2(double y, double x) {
    const bool steep = std::abs(y) > std::abs(x);
    const double slope = y == 0 && x == 0 ? 0 : std::abs(steep ? x / y : y / x);
    if (std::isnan(slope)) {
        return slope;
    }
    const double angle = steep ? halfPi - smallArctangent(slope) : smallArctangent(slope);
    return std::copysign(std::signbit(x) ? std::numbers::pi - angle : angle, y);
}

float atan2(float y, float x) {
    // Formula 4.4.49 of Abramowitz and Stegun, which is within 2e-8 from 0 to 1.
    static constexpr std::array terms{-0.3333314528, 0.1999355085, -0.1420889944, 0.1065626393,
                                      -0.0752896400, 0.0429096138, -0.0161657367, 0.0028662257};
    const bool steep = std::abs(y) > std::abs(x);
    const double slope = y == 0 && x == 0 ? 0 : std::abs((steep ? x : y) / (steep ? y : x));
    const double small = slope + slope * (slope * slope) * polynomial(terms, slope * slope);
    const double angle = steep ? halfPi - small : small;
    return std::copysign(static_cast<float>(std::signbit(x) ? std::numbers::pi - angle : angle), y);
}

double exp(double x) {
    if (std::isnan(x) || std::abs(x) > 750) {
        return x < 0 ? 0 : x * std::numeric_limits<double>::infinity();
    }
    const auto twos = static_cast<int>(nearestWhole(x * std::numbers::log2e));
    return std::ldexp(1 + smallGrowth(x - twos * ln2High - twos * ln2Low), twos);
}

double log(double x) {
    static constexpr auto terms = inverseOdds<10>();
    using Limits = std::numeric_limits<double>;
    if (x <= 0) {
        return x == 0 ? -Limits::infinity() : Limits::quiet_NaN();
    }
    if (!std::isfinite(x)) {
        return x;
    }
    int twos = 0;
    double rest = std::frexp(x, &twos);
    if (rest < std::numbers::sqrt2 / 2) {
        rest *= 2;
        --twos;
    }
    const double ratio = (rest - 1) / (rest + 1);
    const double square = ratio * ratio;
    return twos * ln2High +
           (2 * (ratio + ratio * square * polynomial(terms, square)) + twos * ln2Low);
}

double tanh(double x) {
    const double twice = std::min(2 * std::abs(x), 80.0);
    const double growth = twice < std::numbers::ln2 / 2 ? smallGrowth(twice) : exp(twice) - 1;
    return std::copysign(growth / (growth + 2), x);
}

double pow(double x, double y) {
    if (std::abs(y) > 16 || y != std::floor(y)) {
        return exp(y * log(x));
    }
    double product = 1;
    for (int left = static_cast<int>(std::abs(y)); left > 0; --left) {
        product *= x;
    }
    return y < 0 ? 1 / product : product;
}

} // namespace morpheme::portable
