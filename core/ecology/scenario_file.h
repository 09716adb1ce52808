#pragma once

#include "core/ecology/scenario.h"

namespace morpheme {

Scenario readScenario(const Node& document);

/// The path of a file that exists, or else of the shipped scenario of that name. Throws an
/// InputError that suggests the nearest name.
std::string locateScenario(const std::string& nameOrPath);

Scenario shippedScenario(const std::string& name);

/// Applies KEY=VALUE, where KEY is `seed` or a setting.
void applySetting(Scenario& scenario, std::string_view assignment);

} // namespace morpheme
