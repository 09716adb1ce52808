#pragma once

#include "core/files/yaml_tree.h"
#include "core/files/yaml_writer.h"
#include "core/genetics/locus.h"

// Loci, as scenarios and samples list them.
namespace morpheme {

std::vector<Locus> readLoci(const Node& list);
void writeLocus(YamlWriter& out, const Locus& locus);

} // namespace morpheme
