#pragma once

#include "core/files/yaml_tree.h"

namespace morpheme {

/// Decodes and checks one YAML document. `file` names it in errors.
Node parseYaml(std::string_view bytes, const std::string& file);

Node readYaml(const std::string& path);
/// For a scenario that Morpheme stored itself. Spelt out, it may pass the limits on what people
/// write, so only its length bounds it.
Node parseStoredYaml(std::string_view text, const std::string& file);

} // namespace morpheme
