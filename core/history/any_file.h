#pragma once

#include "core/files/yaml_tree.h"
#include "core/history/run.h"

#include <variant>

namespace morpheme {

/// Read by core/experiment, which stands above this folder.
struct ExperimentFile {
    Node document;
};

/// Read by one of the models that are independent of the desk.
struct BenchFile {
    std::string_view kind;
    Node document;
};

/// What a file holds: in the order of fileKinds, and then a bench's.
using Contents =
    std::variant<Scenario, Specimen, Alphabet, RuleBook, Run, ExperimentFile, BenchFile>;

inline constexpr std::array<std::string_view, 6> fileKinds{"scenario", "creature", "alphabet",
                                                           "rules",    "world",    "experiment"};

/// Reads a file of any kind, told by its `format` or else by its keys. Throws an InputError.
Contents parseAnyFile(std::string_view bytes, const std::string& file);
Contents readAnyFile(const std::string& path);

} // namespace morpheme
