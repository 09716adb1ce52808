#pragma once

#include "core/ecology/scenario.h"

// Groups of creatures, as a scenario file lists them.
namespace morpheme {

/// Takes one or a list of these: a word alone, {word, count, at, mind}, or words with their counts.
/// The scenario gives the letters and the minds.
std::vector<Founders> readGroups(const Node& node, const Scenario& scenario);
void writeFounders(YamlWriter& out, const Founders& founders);

} // namespace morpheme
