#pragma once

#include "core/ecology/scenario/scenario.h"

// An event, as its form shows it.
namespace morpheme {

/// One event of each kind that suits a scenario, to start from.
std::array<ScheduledEvent, eventActionNames.size()> startingEvents(const Scenario& scenario);

/// The fields that are typed or ticked. They hold references to both arguments.
Parameters fieldsOf(ScheduledEvent& event, const Scenario& scenario);

/// Every field that some event has, to describe a form; they cannot be read or set.
Parameters allEventFields();

/// The setting of a key, bound to `scenario`.
Parameter settingNamed(std::string_view key, Scenario& scenario);

} // namespace morpheme
