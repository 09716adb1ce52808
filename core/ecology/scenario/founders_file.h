#pragma once

#include "core/ecology/scenario/sample_table.h"

// Groups of creatures, as a scenario file lists them.
namespace morpheme {

/// Takes one or a list of these: a word alone, a map with `word` or `sample`, or words with their
/// counts. The scenario gives the letters, minds and loci, and gains those that a sample brings.
std::vector<Founders> readGroups(const Node& node, Scenario& scenario, SampleFinder& samples);
/// `samples` are those of the file's table.
void writeFounders(YamlWriter& out, const Founders& founders,
                   std::span<const FrozenSample> samples);

} // namespace morpheme
