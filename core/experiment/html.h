#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

// What reports and worksheets are written with.
namespace morpheme {

std::string escaped(std::string_view text);

/// `content` is HTML already, and `kind` is its class.
std::string tag(const std::string& name, const std::string& content, const std::string& kind = {});
/// One such tag round each.
std::string cells(const std::string& name, std::initializer_list<std::string> contents);

// These take plain text.
std::string paragraph(const std::string& text, const std::string& kind = {});
std::string heading(const std::string& text);
/// The first row holds the headings.
std::string textTable(const std::vector<std::vector<std::string>>& rows);

/// A whole page that needs no other file. `title` is plain text, and `language` a code such as en.
std::string htmlPage(std::string_view title, std::string_view language, const std::string& body);

} // namespace morpheme
