#include "core/experiment/summary.h"

namespace morpheme {

Summary::Summary(const SweepPlan& plan)
    : arms(plan.arms().size(),
           {.findings = std::vector<Finding>(plan.experiment().measures.size())}) {}

void Summary::add(const RunResult& result) {
    constexpr std::size_t mostFailures = 20;
    const int place = result.index % static_cast<int>(arms.size());
    Arm& arm = arms[place];
    ++runs;
    ++arm.runs;
    if (place == 0) {
        control_ = result;
    }
    if (result.status == RunResult::Status::Failed) {
        ++failed;
        ++arm.failed;
        if (failures.size() < mostFailures) {
            failures.push_back(result);
        }
        return;
    }
    const Outcome& outcome = result.outcome;
    extinct += outcome.extinct ? 1 : 0;
    arm.extinct += outcome.extinct ? 1 : 0;
    times = outcome.times;
    for (std::size_t measure = 0; measure < arm.findings.size(); ++measure) {
        Finding& finding = arm.findings[measure];
        const double last = result.last(measure);
        finding.last.add(last);
        if (place > 0 && control_.index == result.index - place) {
            finding.difference.add(last - control_.last(measure));
        }
        if (finding.dots.size() < mostDots && !std::isnan(last)) {
            finding.dots.emplace_back(last, outcome.extinct);
        }
        finding.series.resize(times.size());
        for (std::size_t moment = 0; moment < times.size(); ++moment) {
            finding.series[moment].add(outcome.values[moment][measure]);
        }
    }
}

Effect effectOf(const Interval& difference) {
    if (std::isnan(difference.low)) {
        return Effect::Unknown;
    }
    if (difference.low > 0 || difference.high < 0) {
        return difference.mean > 0 ? Effect::Higher : Effect::Lower;
    }
    return Effect::Unclear;
}

std::string intervalText(const Estimate& estimate, bool withSign) {
    return intervalText(Interval{estimate.mean(), estimate.low(), estimate.high()}, withSign);
}

std::string intervalText(const Interval& interval, bool withSign) {
    if (std::isnan(interval.mean)) {
        return "–";
    }
    const double size = std::fmax(std::abs(interval.mean), interval.high - interval.mean);
    const int decimals =
        size > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(size))), 0, 6) : 0;
    const auto text = [&](double value) {
        return (withSign && value > 0 ? "+" : "") + fixedText(value, decimals);
    };
    return std::isnan(interval.low) ? text(interval.mean)
                                    : phrase("%1 (%2 to %3)", text(interval.mean),
                                             text(interval.low), text(interval.high));
}

} // namespace morpheme
