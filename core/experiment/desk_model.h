#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/experiment/model.h"

namespace morpheme {

/// Its measures are the columns of the time series.
class DeskSubject : public Subject {
public:
    std::unique_ptr<Subject> clone() const override { return std::make_unique<DeskSubject>(*this); }
    Parameters parameters() override;
    void check() const override { checkScenario(scenario); }
    std::string remark() const override;
    std::string identity() const override;
    std::optional<Outcome> run(std::uint64_t seed, double length, Simd simd,
                               const ProgressCallback& progress) const override;

    Scenario scenario;
};

/// The scenario that an experiment's `base` names or holds.
Scenario baseScenarioOf(const std::optional<Node>& base);

Model deskModel();
/// The same desks, measured by time shifts.
Model timeShiftModel();

} // namespace morpheme
