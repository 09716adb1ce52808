#pragma once

#include "app/cli/subcommand.h"
#include "core/formats/any_file.h"

namespace morpheme {

/// A saved world as it is, or the desk of a scenario or sample with `--seed` and `--set` applied.
/// `source` names the file in an InputError.
Run startRun(FileContents contents, const std::string& source,
             const std::vector<std::string>& settings, const CommonOptions& common,
             Execution execution);

} // namespace morpheme
