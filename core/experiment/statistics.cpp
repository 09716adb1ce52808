#include "core/experiment/statistics.h"
#include "core/base/phrase.h"
#include "core/base/text.h"
#include "core/experiment/distributions.h"
#include <algorithm>

namespace morpheme {
namespace {

constexpr double usualTail = 0.025;
constexpr double nearAnEnd = 0.05;

struct Moments {
    double count = 0;
    double mean = 0;
    double squares = 0; ///< of the gaps from the mean
};

/// Gaffke's bound: a low quantile of the mean under random weights, with one more run at `floor`.
/// That mean is taken to have the beta distribution of the same variance, up to the `most` of any
/// run. Where each run is at one end or the other, this is Clopper and Pearson's exact bound.
double lowerBound(Moments runs, double floor, double most, double tail) {
    const double width = most - floor;
    if (width <= 0) {
        return floor;
    }
    const double points = runs.count + 1;
    const double own = (runs.mean - floor) / width;
    const double mean = own * runs.count / points;
    const double variance = (runs.squares / width / width + own * mean) / points / (points + 1);
    // Past this it is a single point for any purpose, and the library's search would not end.
    constexpr double mostWeight = 1e9;
    const double weight = std::min(mostWeight, mean * (1 - mean) / variance - 1);
    return floor + width * lowerBetaQuantile(mean * weight, (1 - mean) * weight, tail);
}

} // namespace

Estimate Estimate::ofTrials(std::int64_t successes, std::int64_t trials) {
    Estimate share(Scale::Share);
    share.count_ = trials;
    share.mean_ =
        static_cast<double>(successes) / static_cast<double>(std::max<std::int64_t>(1, trials));
    share.squares_ = static_cast<double>(successes) * (1 - share.mean_);
    share.least_ = successes < trials ? 0 : 1;
    share.most_ = successes > 0 ? 1 : 0;
    return share;
}

void Estimate::take(double value) {
    const double gap = value - mean_;
    mean_ += gap / static_cast<double>(++count_);
    squares_ += gap * (value - mean_);
    least_ = std::min(least_, value);
    most_ = std::max(most_, value);
}

void Estimate::noteEnds(double value) {
    isAllOrNothing_ = isAllOrNothing_ || value <= nearAnEnd || value >= 1 - nearAnEnd;
}

void Estimate::add(double value) {
    if (!std::isnan(value)) {
        take(value);
        noteEnds(value);
    }
}

void Estimate::addDifference(double value, double control) {
    possible_ = scale_ == Scale::Open ? anyNumber : Range{-1, 1};
    if (!std::isnan(value - control)) {
        take(value - control);
        noteEnds(value);
        noteEnds(control);
    }
}

double Estimate::deviation() const {
    return count_ > 1 ? std::sqrt(squares_ / static_cast<double>(count_ - 1)) : NAN;
}

Interval Estimate::interval(std::size_t comparisons) const {
    if (count_ < 2) {
        return {mean()};
    }
    const auto count = static_cast<double>(count_);
    const auto intervals = static_cast<double>(std::max<std::size_t>(1, comparisons));
    const double tail = usualTail / intervals;
    const auto between = [&](double floor, double ceiling) {
        return Interval{mean_, lowerBound({count, mean_, squares_}, floor, most_, tail),
                        0 - lowerBound({count, -mean_, squares_}, -ceiling, -least_, tail)};
    };
    if (scale_ == Scale::Share || (scale_ == Scale::Frequency && isAllOrNothing_)) {
        return between(possible_.low, possible_.high);
    }
    // Runs that are all alike, but for a float's rounding, say nothing of how far another may lie.
    if (most_ - least_ <= 1e-6 * std::max(std::abs(least_), std::abs(most_))) {
        return {mean_};
    }
    // Few runs seldom show how lopsided a measure is, so they take a stricter t: as if there were
    // so many more comparisons.
    const double allowanceForSkew = std::clamp(50 / count - 1, 0.0, 6.0);
    const double reach = upperTQuantile(count - 1, usualTail / (intervals + allowanceForSkew)) *
                         deviation() / std::sqrt(count);
    const Interval spanned = between(least_, most_);
    return {mean_, std::max(possible_.low, std::min(spanned.low, mean_ - reach)),
            std::min(possible_.high, std::max(spanned.high, mean_ + reach))};
}

// The method of variance estimates recovery: the reaches add as independent errors do.
Interval differenceBetween(const Interval& a, const Interval& b) {
    const double gap = a.mean - b.mean;
    return {gap, gap - std::hypot(a.mean - a.low, b.high - b.mean),
            gap + std::hypot(a.high - a.mean, b.mean - b.low)};
}

Effect effectOf(const Interval& interval, double none) {
    if (std::isnan(interval.low)) {
        return Effect::Unknown;
    }
    if (interval.low > none) {
        return Effect::Higher;
    }
    return interval.high < none ? Effect::Lower : Effect::Unclear;
}

std::string intervalText(const Interval& interval, bool withSign) {
    if (std::isnan(interval.mean)) {
        return "–";
    }
    constexpr int mostDecimals = 6;
    const double size = std::fmax(std::abs(interval.mean), interval.high - interval.mean);
    const int decimals =
        size > 0 ? std::max(0, 2 - static_cast<int>(std::floor(std::log10(size)))) : 0;
    const auto text = [&](double value) {
        return (withSign && value > 0 ? "+" : "") +
               (decimals > mostDecimals ? significantText(value, 3) : fixedText(value, decimals));
    };
    return std::isnan(interval.low) ? text(interval.mean)
                                    : phrase("%1 (%2 to %3)", text(interval.mean),
                                             text(interval.low), text(interval.high));
}

void Extinctions::add(double time) {
    ++runs_;
    times_.add(time);
}

std::string extinctionsText(const Extinctions& extinctions, const std::string& clock) {
    return extinctions.count() == 0
               ? ""
               : phrase("Runs that died out: %1, which is a share of %2, after %3 %4.",
                        std::to_string(extinctions.count()), intervalText(extinctions.share()),
                        intervalText(extinctions.time()), clock);
}

} // namespace morpheme
