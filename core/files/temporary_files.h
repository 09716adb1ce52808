#pragma once

#include <filesystem>

namespace morpheme {

/// A new hidden name in a folder, for something that is not whole yet. The first call for a folder
/// deletes what killed runs on this computer have left there under such names.
std::filesystem::path temporaryIn(const std::filesystem::path& folder);

} // namespace morpheme
