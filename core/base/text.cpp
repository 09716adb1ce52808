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

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t swap = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({swap, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

template <typename Number>
std::optional<Number> readWhole(std::string_view text) {
    text = trimmed(text);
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
    std::string dotted(text);
    std::ranges::replace(dotted, ',', '.');
    if (!value && readWhole<double>(dotted)) {
        throw InputError(phrase("%1 has a decimal comma; write %2", inQuotes(text), dotted));
    }
    throw InputError(phrase("%1 is not a finite number", inQuotes(text)));
}

std::int64_t parseInteger(std::string_view text) {
    const double value = parseNumber(text);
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

int lookUp(std::string_view name, Names known, std::string_view kind) {
    if (const auto index = findName(name, known)) {
        return *index;
    }
    std::string message =
        phrase("unknown %1 %2", phrase(std::string(kind).c_str()), inQuotes(name));
    if (!known.empty()) {
        const std::string lower = lowerCase(name.substr(0, longestQuote));
        const auto nearest = std::ranges::min_element(
            known, {}, [&](std::string_view other) { return editDistance(lower, other); });
        message += phrase("; did you mean %1?", inQuotes(*nearest));
    }
    if (known.size() > 1 && known.size() <= 12) {
        std::string separator = " " + phrase("Choose from:") + " ";
        for (const std::string_view other : known) {
            message.append(separator).append(other);
            separator = ", ";
        }
    }
    throw InputError(message);
}

} // namespace morpheme
