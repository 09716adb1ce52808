#pragma once

#include "core/base/migration.h"
#include "core/files/yaml_tree.h"

namespace morpheme::legacy {

/// For the states in a morpheme-world/1 or /2 file, whose `scenario` is given. `current` must
/// outlive the result.
Migration worldStateMigration(int version, const Node& scenario, const Schema& current);

} // namespace morpheme::legacy
