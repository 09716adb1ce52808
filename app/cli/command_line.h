#pragma once

#include <functional>
#include <optional>
#include <string>

namespace morpheme {

/// Opens the window on a file or on the default desk, and returns the exit status.
using OpenWindow = std::function<int(const std::optional<std::string>& path)>;

/// Runs the command that the arguments name. Returns 0 when done, 2 for bad usage or input, and 1
/// for any other failure.
int runCommandLine(int count, const char* const* arguments, const OpenWindow& openWindow);

} // namespace morpheme
