#include "core/files/yaml_text.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>
#include <vector>

namespace morpheme {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Takes the first line off `text`.
std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

int lineAt(std::string_view text, std::size_t at) {
    return 1 + static_cast<int>(std::ranges::count(text.substr(0, at), '\n'));
}

bool isFence(std::string_view line) {
    return line.starts_with("```") || line.starts_with("~~~");
}

bool matches(const char* pattern, std::string_view line) {
    constexpr std::size_t enough = 500;
    return QRegularExpression(pattern)
        .match(QString::fromUtf8(QByteArrayView(line.substr(0, enough))))
        .hasMatch();
}

/// Where the quote that opens at `at` closes.
std::size_t closingQuote(std::string_view text, std::size_t at) {
    const char quote = text[at];
    for (std::size_t i = at + 1; i < text.size(); ++i) {
        if (quote == '"' ? text[i] == '\\' : text.substr(i, 2) == "''") {
            ++i;
        } else if (text[i] == quote) {
            return i;
        }
    }
    return nowhere;
}

/// Follows quotes and brackets from the start, and throws for the first that is left open. yaml-cpp
/// cannot say which that is: it reads ahead, and reports only where it gave up, often many lines
/// on.
void refuseUnclosed(std::string_view text, const std::string& file) {
    std::vector<std::size_t> brackets;
    char before = '\n'; // the last that was no space
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        const bool startsValue =
            std::string_view(brackets.empty() ? "\n:-" : "\n:-,[{").find(before) != nowhere;
        if (letter == '#' && (i == 0 || text[i - 1] == ' ' || text[i - 1] == '\n')) {
            i = std::min(text.find('\n', i), text.size()) - 1;
        } else if ((letter == '"' || letter == '\'') && startsValue) {
            checkQuote(text, i, file);
            i = closingQuote(text, i);
        } else if ((letter == '[' || letter == '{') && startsValue) {
            brackets.push_back(i);
        } else if ((letter == ']' || letter == '}') && !brackets.empty()) {
            if ((letter == ']') != (text[brackets.back()] == '[')) {
                break;
            }
            brackets.pop_back();
        }
        before = letter == ' ' ? before : letter;
    }
    if (!brackets.empty()) {
        const bool square = text[brackets.back()] == '[';
        throw InputError({file, lineAt(text, brackets.back())},
                         phrase("the bracket %1 that opens here is not closed; add %2",
                                square ? "'['" : "'{'", square ? "']'" : "'}'"));
    }
}

/// What is plainly wrong with one line, if anything is.
std::optional<std::string> faultIn(std::string_view line) {
    const std::string quoted = inQuotes(trimmed(line));
    if (matches(R"(^\s*[–—•*]\s)", line)) {
        return phrase("%1 starts with a bullet or a long dash; start an item with '- '", quoted);
    }
    if (matches(R"(^\s*(- +)?[\w.]+: +[^"'\[{|>&#\s][^#]*:(\s|$))", line)) {
        return phrase(
            "%1 has a second colon; put the text in quotes, or give each key its own line", quoted);
    }
    if (matches(R"(^\s*(- +)?[\w.]+: +("[^"]*"|'[^']*')\s*[^\s#'])", line)) {
        return phrase(
            "%1 goes on after its closing quote; put the whole text in one pair of quotes", quoted);
    }
    if (matches(R"(^\s*[\w.]+(:[^\s:]|\s*=)[^:]*$)", line)) {
        return phrase("%1 needs a colon and a space after its key", quoted);
    }
    if (matches(R"(^[^\s#:\-\[\]{}"'%.][^:]*$)", line)) {
        return phrase("%1 is no 'key: value' pair; put # before a title or a remark", quoted);
    }
    return std::nullopt;
}

} // namespace

std::string tidiedYaml(std::string_view text, const std::string& file) {
    const std::string spaced = withPlainSpaces(text);
    const std::string_view all = trimmed(spaced);
    const char* const lastLine = all.data() + (all.rfind('\n') + 1);
    const bool fenced = isFence(all) && isFence(trimmed({lastLine, all.data() + all.size()}));
    std::string tidy;
    int number = 1;
    for (std::string_view rest = spaced; !rest.empty(); ++number) {
        std::string_view line = takeLine(rest);
        const std::string_view content = trimmed(line);
        const bool tabbed = line.find('\t') < line.find_first_not_of(" \t");
        if (fenced && (content.data() == all.data() || line.data() >= lastLine)) {
            line = {};
        } else if (tabbed && (content.empty() || content.starts_with('#'))) {
            line = content;
        } else if (tabbed) {
            throw InputError({file, number},
                             phrase("this line is indented with a tab; use spaces"));
        } else if (line.starts_with('%') && !line.starts_with("%YAML") &&
                   !line.starts_with("%TAG")) {
            throw InputError({file, number},
                             phrase("YAML would skip this line; start a remark with #"));
        }
        tidy.append(line).append(rest.empty() && !spaced.ends_with('\n') ? "" : "\n");
    }
    return tidy;
}

void checkQuote(std::string_view text, std::size_t at, const std::string& file) {
    while (at < text.size() && (text[at] == '&' || text[at] == '!')) { // an anchor or a tag
        at = text.find_first_not_of(" \n", text.find_first_of(" \n", at));
    }
    if (at >= text.size() || (text[at] != '"' && text[at] != '\'')) {
        return;
    }
    const std::size_t end = closingQuote(text, at);
    if (end == nowhere) {
        throw InputError(
            {file, lineAt(text, at)},
            phrase("the quote that opens here is never closed; close it or remove it"));
    }
    std::string_view rest = text.substr(at, end - at);
    takeLine(rest);
    if (rest.empty()) {
        return;
    }
    const std::string_view opening = text.substr(text.rfind('\n', at) + 1);
    const std::size_t indent = opening.find_first_not_of(' ');
    const std::size_t keyIndent = opening.find_first_not_of(" -");
    while (!rest.empty()) {
        const std::string_view line = takeLine(rest);
        const std::size_t own = line.find_first_not_of(' ');
        if ((own <= indent && matches(R"(^ *- )", line)) ||
            (own <= keyIndent && matches(R"(^ *[\w.]+:(\s|$))", line))) {
            throw InputError(
                {file, lineAt(text, at)},
                phrase("the quote that opens here runs on over %1; close it or remove it",
                       inQuotes(trimmed(line))));
        }
    }
}

void explainSyntaxError(std::string_view text, int line, const std::string& complaint,
                        const std::string& file) {
    // The parser often notices a fault only on the next line that has something on it.
    std::vector<std::pair<int, std::string_view>> suspects;
    std::string_view rest = text;
    for (int number = 1; number <= line && !rest.empty(); ++number) {
        if (const std::string_view next = takeLine(rest);
            !trimmed(next).empty() && !trimmed(next).starts_with('#')) {
            suspects.erase(suspects.begin(), suspects.end() - (suspects.empty() ? 0 : 1));
            suspects.emplace_back(number, next);
        }
    }
    refuseUnclosed(text, file);
    for (const auto& [number, suspect] : suspects) {
        if (const auto fault = faultIn(suspect)) {
            throw InputError({file, number}, *fault);
        }
    }
    const auto [number, suspect] = suspects.empty() ? std::pair(line, text) : suspects.back();
    throw InputError({file, number},
                     phrase("this is not valid YAML (%1): %2", complaint,
                            phrase("check the indents, colons, brackets and quotes at or before %1",
                                   inQuotes(trimmed(suspect)))));
}

} // namespace morpheme
