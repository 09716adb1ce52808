#pragma once

#include "core/history/run.h"

#include <variant>

namespace morpheme {

/// What a file holds, in the order of fileKinds.
using Contents = std::variant<Scenario, Specimen, Alphabet, RuleBook, Run>;

inline constexpr std::array<std::string_view, 5> fileKinds{"scenario", "creature", "alphabet",
                                                           "rules", "world"};

/// Reads a file of any kind, told by its `format` or else by its keys. Throws an InputError.
Contents parseAnyFile(std::string_view bytes, const std::string& file);
Contents readAnyFile(const std::string& path);

} // namespace morpheme
