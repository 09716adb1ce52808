#pragma once

#include <string>

namespace morpheme {

/// A worksheet or a class's report for a file: as pages of PDF if the name ends so, and else as the
/// HTML that it is. PDF needs a QGuiApplication.
std::string pageBytesFor(const std::string& path, const std::string& html);

bool isPdfName(const std::string& path);

} // namespace morpheme
