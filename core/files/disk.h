#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace morpheme {

/// The largest file that people write.
inline constexpr std::size_t largestTextFile = 16'000'000;

/// Reads a file's bytes. A path that starts with ":/" names a shipped resource. Throws InputError.
std::string readFile(const std::string& path);

/// The same, where the file's first bytes decide how large it may be.
std::string readFile(const std::string& path,
                     const std::function<std::size_t(std::string_view)>& limitFor);

bool isFile(const std::string& path);

/// The names, without their ending, of the shipped files in a folder of resources/.
std::vector<std::string> shippedNames(const std::string& folder);

/// Throws an InputError if `path` plainly cannot be written, so that no long run ends in vain.
void checkWritable(const std::string& path);

/// For a file too large to hold: `produce` hands it over piece by piece.
using Sink = std::function<void(std::string_view)>;
void streamFile(const std::string& path, const std::function<void(const Sink&)>& produce);

/// Replaces a file whole or not at all. Throws std::runtime_error with the system's reason.
void writeFile(const std::string& path, std::string_view bytes);

} // namespace morpheme
