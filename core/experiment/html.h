#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

// What reports and worksheets are written with.
namespace morpheme {

std::string escaped(std::string_view text);

/// `content` is HTML already, and `kind` is its class.
std::string tag(const std::string& name, const std::string& content, const std::string& kind = {});
/// One such tag round each.
std::string cells(const std::string& name, std::initializer_list<std::string> contents);

/// A whole page that needs no other file. `title` is plain text, and `language` a code such as en.
std::string htmlPage(std::string_view title, std::string_view language, const std::string& body);

} // namespace morpheme
