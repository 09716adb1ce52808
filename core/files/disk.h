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

} // namespace morpheme
