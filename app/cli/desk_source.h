#pragma once

#include "app/cli/subcommand.h"
#include "core/formats/any_file.h"

namespace morpheme {

/// A file or a shipped one. Throws an InputError for a file of another kind.
Scenario scenarioFrom(const std::string& source);

/// With `--seed` and `--set` applied.
Scenario withOptions(Scenario scenario, const std::vector<std::string>& settings,
                     const CommonOptions& common);

/// A saved world as it is, or the desk of a scenario or sample with `--seed` and `--set` applied.
/// `source` names the file in an InputError.
Run startRun(FileContents contents, const std::string& source,
             const std::vector<std::string>& settings, const CommonOptions& common,
             Execution execution);

} // namespace morpheme
