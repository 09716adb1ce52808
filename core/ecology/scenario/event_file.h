#pragma once

#include "core/ecology/scenario/sample_table.h"

// Events, as a scenario file lists them.
namespace morpheme {

/// An entry that does several things gives an event for each, in the order written.
std::vector<ScheduledEvent> readEvents(const Node& list, Scenario& scenario, SampleFinder& samples);
/// The list under `typos`, as events of minute 0.
std::vector<ScheduledEvent> readFoundersTypos(const Node& list, const Scenario& scenario);
void writeEvent(YamlWriter& out, const ScheduledEvent& event,
                std::span<const FrozenSample> samples);

} // namespace morpheme
