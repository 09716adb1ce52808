#pragma once

#include <string>

namespace morpheme {

/// A file's path as it is, or the path of the file of that name in a folder of resources/. Throws
/// an InputError that suggests the nearest name; `kind` says what was wanted.
std::string locateShipped(const std::string& nameOrPath, const std::string& folder,
                          std::string_view kind);

/// The same, where no file of the user's is meant.
std::string shippedFile(const std::string& name, const std::string& folder, std::string_view kind);

} // namespace morpheme
