#pragma once

#include <string>
#include <string_view>

namespace morpheme {

/// Compressed, as base64 for a YAML scalar.
std::string encoded(const std::string& bytes);
/// Throws an InputError for damaged text, or for more than `largest` bytes.
std::string decoded(std::string_view text, std::size_t largest);

} // namespace morpheme
