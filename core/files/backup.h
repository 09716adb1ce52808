#pragma once

#include <optional>
#include <string>

namespace morpheme {

/// As writeFile, but if the file there has comments that `text` lacks, it is first copied to
/// NAME.bak (or NAME.2.bak, and so on). Returns the path of that copy.
std::optional<std::string> writeKeepingComments(const std::string& path, const std::string& text);

} // namespace morpheme
