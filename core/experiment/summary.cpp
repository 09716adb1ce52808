#include "core/experiment/summary.h"
#include <algorithm>

namespace morpheme {

Summary::Summary(const SweepPlan& plan) {
    const Experiment& experiment = plan.experiment();
    Arm arm;
    for (const LocatedText& measure : experiment.measures) {
        const bool isFrequency =
            std::ranges::count(experiment.model->frequencies, measure.text) > 0;
        const Range possible =
            experiment.model->rangeOf ? experiment.model->rangeOf(measure.text) : anyNumber;
        arm.findings.push_back({Estimate(isFrequency ? Scale::Frequency : Scale::Open, possible)});
    }
    arms.assign(plan.arms().size(), arm);
}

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
    extinct += outcome.isExtinct() ? 1 : 0;
    arm.extinctions.add(outcome.diedOut);
    times = outcome.times;
    for (std::size_t measure = 0; measure < arm.findings.size(); ++measure) {
        Finding& finding = arm.findings[measure];
        const double last = result.last(measure);
        finding.last.add(last);
        if (place > 0 && control_.index == result.index - place) {
            finding.difference.addDifference(last, control_.last(measure));
        }
        if (finding.dots.size() < mostDots && !std::isnan(last)) {
            finding.dots.emplace_back(last, outcome.isExtinct());
        }
        finding.series.resize(times.size(), finding.empty);
        for (std::size_t moment = 0; moment < times.size(); ++moment) {
            finding.series[moment].add(outcome.values[moment][measure]);
        }
    }
}

} // namespace morpheme
