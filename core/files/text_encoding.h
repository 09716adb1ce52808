#pragma once

#include <string>
#include <string_view>

class QString;

namespace morpheme {

/// Decodes by the byte order mark, or else as UTF-8, and gives UTF-8 with LF line ends. Throws an
/// InputError, with `file` and the line, for anything else: no other encoding can be told for sure.
std::string decodeText(std::string_view bytes, const std::string& file);

std::string toUtf8(std::u32string_view text);

/// Bad bytes become U+FFFD.
std::u32string fromUtf8(std::string_view text);

/// A file's name for Qt, from which pathBytes gets it back even if it is not UTF-8.
QString pathText(std::string_view bytes);
std::string pathBytes(const QString& text);

} // namespace morpheme
