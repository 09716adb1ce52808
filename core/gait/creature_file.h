#pragma once

#include "core/files/yaml_tree.h"
#include "core/gait/blueprint.h"

namespace morpheme {

/// Reads a morpheme-creature document. A body or gait that it leaves out is grown afresh.
Specimen readCreature(const Node& document);

std::string creatureText(const Specimen& specimen);

} // namespace morpheme
