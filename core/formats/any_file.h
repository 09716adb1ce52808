#pragma once

#include "core/ecology/scenario/frozen_sample.h"
#include "core/evolve/champion_map.h"
#include "core/files/yaml_tree.h"
#include "core/history/run.h"

#include <variant>

namespace morpheme {

/// Left for readExperiment, which may open other files.
struct ExperimentFile {
    Node document;
};

/// Left for a lesson, or one of the models that are independent of the desk.
struct BenchFile {
    std::string_view kind;
    Node document;
};

using FileContents = std::variant<Scenario, Specimen, Alphabet, RuleBook, Run, ExperimentFile,
                                  BenchFile, FrozenSample>;

/// Such as "scenario".
std::string_view kindNameOf(const FileContents& contents);

/// Reads a file of any kind, told by its `format` or else by its keys. Throws an InputError.
FileContents parseAnyFile(std::string_view bytes, const std::string& file);
FileContents readAnyFile(const std::string& path);

/// Reads each of its champions too. Throws an InputError.
ChampionMap readCheckedMap(const Node& document);

/// Of a sample, a saved world's living, or a creature, which follows `rules` if it has none of
/// its own. Throws an InputError for any other kind.
FrozenSample readAsSample(const std::string& path, const RuleBook& rules);

} // namespace morpheme
