#include "core/base/text.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <vector>

namespace morpheme {
namespace {

constexpr std::size_t longestQuote = 60;
constexpr std::size_t mostListed = 20;

/// Two letters that are swapped count as one slip.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector rows(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    std::iota(rows[0].begin(), rows[0].end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        rows[i][0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            rows[i][j] = std::min({rows[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                                   rows[i - 1][j] + 1, rows[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                rows[i][j] = std::min(rows[i][j], rows[i - 2][j - 2] + 1);
            }
        }
    }
    return rows.back().back();
}

/// Lower is nearer; empty for a name that is too far to suggest.
std::optional<std::size_t> gapBetween(std::string_view typed, std::string_view known) {
    const auto lastPart = [](std::string_view key) { return key.substr(key.rfind('.') + 1); };
    const std::size_t allowed = std::max<std::size_t>(1, (lastPart(typed).size() + 1) / 3);
    if (const std::size_t slips = editDistance(typed, known); slips <= allowed) {
        return slips;
    }
    const bool shortened = lastPart(typed).size() > 2 && known.starts_with(typed);
    if (shortened || lastPart(typed) == lastPart(known)) {
        return allowed + (shortened ? 1 : 2);
    }
    return std::nullopt;
}

/// The digits of 1,000 or 12.500.000, where `mark` stands between groups of three.
std::optional<std::string> ungrouped(std::string_view text, char mark) {
    std::string digits;
    const std::size_t first = text.find(mark);
    if (first < 1 || first > 3 || (text.size() - first) % 4 != 0 || text.front() == '0') {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool between = i >= first && (i - first) % 4 == 0;
        if (between ? text[i] != mark : text[i] < '0' || text[i] > '9') {
            return std::nullopt;
        }
        digits.append(between ? 0 : 1, text[i]);
    }
    return digits;
}

[[noreturn]] void refuseGroups(std::string_view text, const std::string& digits) {
    throw InputError(phrase("%1 has a mark between thousands; write %2", inQuotes(text), digits));
}

template <typename Number>
std::optional<Number> readWhole(std::string_view text) {
    text = trimmed(text);
    if (constexpr std::string_view minus = "\u2212"; text.starts_with(minus)) {
        return readWhole<Number>("-" + std::string(text.substr(minus.size())));
    }
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    return result.ec == std::errc() && result.ptr == std::to_address(text.end())
               ? std::optional(value)
               : std::nullopt;
}

template <typename Number, typename... Format>
std::string written(Number value, Format... format) {
    std::array<char, 400> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...).ptr};
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    return first == std::string_view::npos
               ? std::string_view()
               : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string withPlainSpaces(std::string_view text) {
    constexpr std::string_view unbreakable = "\u00A0";
    std::string plain;
    for (std::size_t at = 0; (at = text.find(unbreakable)) != std::string_view::npos;) {
        plain.append(text.substr(0, at)).append(" ");
        text.remove_prefix(at + unbreakable.size());
    }
    return plain.append(text);
}

std::string inQuotes(std::string_view text) {
    std::size_t end = std::min(text.size(), longestQuote);
    while (end > 0 && end < text.size() &&
           (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) {
        --end; // never cut inside a UTF-8 character
    }
    std::string quote = "'";
    return quote.append(text.substr(0, end)).append(end < text.size() ? "...'" : "'");
}

double parseNumber(std::string_view text) {
    const auto value = readWhole<double>(text);
    if (value && std::isfinite(*value)) {
        return *value;
    }
    refuseMarksInNumber(text);
    throw InputError(phrase("%1 is not a finite number", inQuotes(text)));
}

void refuseMarksInNumber(std::string_view text) {
    text = trimmed(text);
    std::string dotted(text);
    std::ranges::replace(dotted, ',', '.');
    const auto decimal = readWhole<double>(text) ? std::nullopt : readWhole<double>(dotted);
    for (const char mark : {',', '.', ' ', '_', '\''}) {
        const auto digits = ungrouped(text, mark);
        if (digits && decimal) {
            throw InputError(phrase("%1 is ambiguous; write %2, or %3 if that is a decimal comma",
                                    inQuotes(text), *digits, numberText(*decimal)));
        }
        if (digits) {
            refuseGroups(text, *digits);
        }
    }
    if (decimal) {
        throw InputError(phrase("%1 has a decimal comma; write %2", inQuotes(text), dotted));
    }
}

std::int64_t parseInteger(std::string_view text) {
    if (const auto digits = ungrouped(trimmed(text), ',')) {
        refuseGroups(text, *digits);
    }
    const double value = parseNumber(text);
    if (const auto digits = ungrouped(trimmed(text), '.'); digits && value == std::floor(value)) {
        throw InputError(phrase("%1 could mean %2 or %3; write one of them", inQuotes(text),
                                numberText(value), *digits));
    }
    if (const auto digits = ungrouped(trimmed(text), '.')) {
        throw InputError(phrase("%1 is not a whole number; if it means %2, write that",
                                inQuotes(text), *digits));
    }
    if (value != std::floor(value)) {
        throw InputError(phrase("%1 is not a whole number", inQuotes(text)));
    }
    if (std::abs(value) > 0x1p53) {
        throw InputError(phrase("%1 is too large", inQuotes(text)));
    }
    return static_cast<std::int64_t>(value);
}

std::uint64_t parseSeed(std::string_view text) {
    if (const auto value = readWhole<std::uint64_t>(text)) {
        return *value;
    }
    throw InputError(
        phrase("%1 is no seed; give a whole number from 0 to 2^64 - 1", inQuotes(text)));
}

bool parseSwitch(std::string_view text) {
    constexpr std::array<std::string_view, 8> spellings{"false", "true", "off", "on",
                                                        "no",    "yes",  "0",   "1"};
    if (const auto index = findName(trimmed(text), spellings)) {
        return *index % 2 == 1;
    }
    throw InputError(phrase("%1 is neither true nor false", inQuotes(text)));
}

std::string numberText(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15 ? fixedText(value, 0)
                                                                : written(value);
}

std::string significantText(double value, int digits) {
    return written(value, std::chars_format::general, digits);
}

std::string numberText(float value) {
    return written(value);
}

std::string fixedText(double value, int decimals) {
    return written(value, std::chars_format::fixed, decimals);
}

std::optional<int> findName(std::string_view name, Names known) {
    const auto found = std::ranges::find(known, lowerCase(name));
    return found == known.end() ? std::nullopt
                                : std::optional(static_cast<int>(found - known.begin()));
}

std::optional<std::string_view> nearestName(std::string_view name, Names known) {
    const std::string lower = lowerCase(name.substr(0, longestQuote));
    std::optional<std::string_view> nearest;
    std::size_t least = longestQuote;
    for (const std::string_view other : known) {
        if (const auto gap = gapBetween(lower, other); gap && *gap < least) {
            least = *gap;
            nearest = other;
        }
    }
    return nearest;
}

int lookUp(std::string_view name, Names known, std::string_view kind) {
    if (const auto index = findName(name, known)) {
        return *index;
    }
    std::string message =
        phrase("unknown %1 %2", phrase(std::string(kind).c_str()), inQuotes(name));
    std::vector listed(known.begin(), known.end());
    if (listed.size() > mostListed) { // then only those of the same group, as in "lamp.day"
        const std::string group = lowerCase(name.substr(0, name.find('.'))) + ".";
        std::erase_if(listed, [&](std::string_view other) { return !other.starts_with(group); });
    }
    const bool listing = !listed.empty() && listed.size() <= mostListed;
    if (const auto nearest = nearestName(name, known)) {
        message += phrase("; did you mean %1?", inQuotes(*nearest));
    } else if (listing) {
        message += ".";
    }
    if (listing) {
        std::string separator = " " + phrase("Choose from:") + " ";
        for (const std::string_view other : listed) {
            message.append(separator).append(other);
            separator = ", ";
        }
    }
    throw InputError(message);
}

} // namespace morpheme
