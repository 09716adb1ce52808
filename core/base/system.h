#pragma once

#include <cstddef>
#include <cstdio>
#include <functional>
#include <optional>
#include <string>

// Every call that only POSIX has. A port to another system rewrites system.cpp alone.
namespace morpheme {

/// Those that this process may run on, which taskset or a cluster's scheduler may have narrowed.
int usableCores();

std::size_t peakMemoryBytes();

/// From now on SIGINT, SIGTERM, SIGHUP and SIGXCPU only make isStopRequested() true. A SIGINT or
/// SIGTERM more than a second after the first ends the program.
void catchStopSignals();
bool isStopRequested();

/// From now on a closed pipe or a limit on file size fails the write, and does not end the program.
void reportFailedWrites();

bool isErrorOutputATerminal();
void withoutStandardOutput(const std::function<void()>& work);

/// The open descriptor that a path stands for: "-", /dev/stdout, /dev/fd/3, or the very file that
/// standard output or error goes to.
std::optional<int> descriptorNamedBy(const std::string& path);

/// False for a file that is mounted, or is another user's in a shared folder.
bool mayRenameOver(const std::string& path);

// These three set errno when they fail.

/// A stream that goes on where the descriptor stands, or null.
std::FILE* streamOnto(int descriptor);
bool mayWrite(const std::string& path);
bool flushToDisk(int descriptor);

/// Swaps two folders in one step. False where the system or the disk cannot.
bool exchangeFolders(const std::string& a, const std::string& b);
/// Whether this computer has a process of that number.
bool isRunning(int process);

} // namespace morpheme
