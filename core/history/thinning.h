#pragma once

#include "core/base/ticks.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace morpheme {

/// Removes one of a list of moments, each with a rising `tick`: the one that leaves the smallest
/// gap for its distance from `now`. Gaps then grow with the square root of age, so recent history
/// is dense and old history is never bare. The first and last stay.
template <typename Moment>
void dropLeastMissed(std::vector<Moment>& moments, Tick now) {
    std::size_t chosen = 1;
    double least = std::numeric_limits<double>::max();
    for (std::size_t i = 1; i + 1 < moments.size(); ++i) {
        const auto gap = static_cast<double>(moments[i + 1].tick - moments[i - 1].tick);
        const double missed =
            gap * gap / static_cast<double>(std::abs(now - moments[i].tick) + ticksPerMinute);
        if (missed < least) {
            least = missed;
            chosen = i;
        }
    }
    moments.erase(moments.begin() + static_cast<std::ptrdiff_t>(chosen));
}

/// Adds a moment to a record whose steps are even, so that a mean over it is a mean over time. A
/// record that passes `most` doubles its `step`. Its first and latest moments stay wherever they
/// lie.
template <typename Moment>
void appendEvenly(std::vector<Moment>& moments, Moment moment, std::size_t most, Tick& step) {
    const auto isBetweenSteps = [&](const Moment& one) { return one.tick % step != 0; };
    if (moments.size() > 1 && isBetweenSteps(moments.back())) {
        moments.pop_back();
    }
    while (moments.size() >= std::max<std::size_t>(most, 3)) {
        step *= 2;
        moments.erase(std::remove_if(moments.begin() + 1, moments.end(), isBetweenSteps),
                      moments.end());
    }
    moments.push_back(std::move(moment));
}

} // namespace morpheme
