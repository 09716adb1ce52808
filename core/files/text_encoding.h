#pragma once

#include <string>
#include <string_view>

class QString;

namespace morpheme {

/// Turns UTF-8 (with or without a mark), UTF-16 or Windows-1252 into UTF-8 with LF line ends.
/// Throws an InputError, naming `file`, for bytes that are not text.
std::string decodeText(std::string_view bytes, const std::string& file);

std::string toUtf8(std::u32string_view text);

/// Bad bytes become U+FFFD.
std::u32string fromUtf8(std::string_view text);

/// A file's name for Qt, from which pathBytes gets it back even if it is not UTF-8.
QString pathText(std::string_view bytes);
std::string pathBytes(const QString& text);

} // namespace morpheme
