#pragma once

#include <string>
#include <string_view>

// YAML as text: what is tidied before the parser sees it, and what it misses or cannot explain.
namespace morpheme {

/// Takes away a Markdown fence, non-breaking spaces and the tabs of blank lines. No line moves.
/// Throws an InputError for a line that is indented with a tab, or that yaml-cpp would skip.
std::string tidiedYaml(std::string_view text, const std::string& file);

/// For a scalar that starts at `at`. Throws an InputError if it opens a quote that is never closed,
/// or that runs on over other keys. yaml-cpp accepts both.
void checkQuote(std::string_view text, std::size_t at, const std::string& file);

/// Throws an InputError with the likeliest cause, for a parser that gave up at `line`.
[[noreturn]] void explainSyntaxError(std::string_view text, int line, const std::string& complaint,
                                     const std::string& file);

} // namespace morpheme
