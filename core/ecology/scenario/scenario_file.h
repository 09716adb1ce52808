#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/files/file_kind.h"

namespace morpheme {

Scenario readScenario(const Node& document);
/// What the document leaves out is as in `scenario`, unless it names a base.
Scenario readScenarioOver(const Node& document, Scenario scenario);

/// Adds every key to the open map, with its own alphabet and rules, so that it depends on no
/// default.
void writeScenario(YamlWriter& out, Scenario scenario);
std::string scenarioText(const Scenario& scenario);

/// The path of a file that exists, or else of the shipped scenario of that name. Throws an
/// InputError that suggests the nearest name.
std::string locateScenario(const std::string& nameOrPath);

Scenario shippedScenario(const std::string& name);

/// The word of all the founders, or nothing if they have several. Setting it gives it to all.
Parameter founderWordParameter(Scenario& scenario);

/// Likewise, the name of their mind.
Parameter founderMindParameter(Scenario& scenario);

/// Applies KEY=VALUE, where KEY is `seed`, `word`, `founder_mind`, `markers` or a setting.
void applySetting(Scenario& scenario, std::string_view assignment);

extern const FileKind scenarioFileKind;

} // namespace morpheme
