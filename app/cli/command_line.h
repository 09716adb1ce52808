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

class Subcommand;

/// The same for a program that has only one command.
int runAlone(int count, const char* const* arguments, const std::string& summary,
             Subcommand& command);

} // namespace morpheme
