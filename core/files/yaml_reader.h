#pragma once

#include "core/files/yaml_tree.h"

namespace morpheme {

/// Decodes and checks one YAML document. `file` names it in errors.
Node parseYaml(std::string_view bytes, const std::string& file);

Node readYaml(const std::string& path);

} // namespace morpheme
