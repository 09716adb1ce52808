#include "core/base/parameters.h"

#include "core/base/error.h"

#include <array>

namespace morpheme {
namespace {

/// One past the last seed, which a double cannot hold.
constexpr double seedsEnd = 0x1p64;

double parseAmount(std::string_view text, Range range, bool whole, bool isShare) {
    const std::string_view bare = trimmed(text);
    double value = 0;
    if (!bare.ends_with('%')) {
        value = whole ? static_cast<double>(parseInteger(text)) : parseNumber(text);
    } else if (isShare) {
        value = parseNumber(bare.substr(0, bare.size() - 1)) / 100;
    } else {
        throw InputError(phrase("%1 is a percentage, but this is no share; give %2 to %3",
                                inQuotes(text), numberText(range.low), numberText(range.high)));
    }
    if (!range.holds(value)) {
        throw InputError(phrase("%1 is out of range; give %2 to %3", inQuotes(text),
                                numberText(range.low), numberText(range.high)));
    }
    return value;
}

} // namespace

double parseWithin(std::string_view text, Range range, bool whole) {
    return parseAmount(text, range, whole, !whole && range.high <= 1);
}

Parameter number(std::string_view key, float& field, Range range, std::string_view unit,
                 std::string_view help) {
    const bool isShare = unit == "share" || unit == "times" || range.high <= 1;
    return {key,
            unit,
            help,
            range,
            {},
            [&field] { return numberText(field); },
            [&field, range, isShare](std::string_view text) {
                field = static_cast<float>(parseAmount(text, range, false, isShare));
            }};
}

Parameter number(std::string_view key, int& field, Range range, std::string_view unit,
                 std::string_view help) {
    return {key,
            unit,
            help,
            range,
            {},
            [&field] { return std::to_string(field); },
            [&field, range](std::string_view text) {
                field = static_cast<int>(parseWithin(text, range, true));
            },
            true};
}

Parameter number(std::string_view key, std::optional<int>& field, Range range,
                 std::string_view unit, std::string_view help) {
    return {key,
            unit,
            help,
            range,
            {},
            [&field] { return field ? std::to_string(*field) : "auto"; },
            [&field, range](std::string_view text) {
                field = lowerCase(trimmed(text)) == "auto"
                            ? std::nullopt
                            : std::optional(static_cast<int>(parseWithin(text, range, true)));
            },
            true};
}

Parameter seedParameter(std::uint64_t& field) {
    return {.key = "seed",
            .help = "Seed of the random numbers",
            .range = {0, seedsEnd},
            .get = [&field] { return std::to_string(field); },
            .set = [&field](std::string_view text) { field = parseSeed(text); }};
}

Parameter toggle(std::string_view key, bool& field, std::string_view help) {
    static constexpr std::array<std::string_view, 2> names{"false", "true"};
    Parameter parameter = choice(key, field, names, help);
    parameter.set = [&field](std::string_view text) { field = parseSwitch(text); };
    return parameter;
}

std::vector<std::string_view> keysOf(const Parameters& table) {
    return mapped(table, &Parameter::key);
}

void assign(const Parameters& table, std::string_view key, std::string_view value) {
    const Parameter& parameter = table[lookUp(key, keysOf(table), "key")];
    locating({std::string(parameter.key)}, [&] { parameter.set(value); });
}

std::string domainText(const Parameter& parameter) {
    if (parameter.choices.empty()) {
        const auto [low, high] = parameter.range;
        return numberText(low) + " to " + (high == seedsEnd ? "2^64 - 1" : numberText(high));
    }
    std::string text;
    for (const std::string_view name : parameter.choices) {
        text.append(text.empty() ? "" : ", ").append(name);
    }
    return text;
}

} // namespace morpheme
