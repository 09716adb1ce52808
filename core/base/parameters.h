#pragma once

#include "core/base/text.h"

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace morpheme {

struct Range {
    double low = 0;
    double high = 1;

    bool holds(double value) const { return value >= low && value <= high; }
};

/// One setting, bound to the field that holds it. Files, `--set` and help all go through these, so
/// a setting's key, range and meaning are written once; its default is the field's own.
struct Parameter {
    std::string_view key;
    std::string_view unit;
    std::string_view help;
    Range range;
    Names choices; ///< empty for a number
    std::function<std::string()> get;
    std::function<void(std::string_view)> set; ///< throws InputError and leaves the field alone

    bool whole = false; ///< it takes no fractions

    bool isSwitch() const { return !choices.empty() && choices.front() == "false"; }
};

using Parameters = std::vector<Parameter>;

/// Reads a number and refuses one outside `range`. Where that ends at 1, 20% is 0.2.
double parseWithin(std::string_view text, Range range, bool whole = false);

Parameter number(std::string_view key, float& field, Range range, std::string_view unit,
                 std::string_view help);
Parameter number(std::string_view key, int& field, Range range, std::string_view unit,
                 std::string_view help);
/// Empty is written "auto".
Parameter number(std::string_view key, std::optional<int>& field, Range range,
                 std::string_view unit, std::string_view help);
Parameter seedParameter(std::uint64_t& field);
Parameter toggle(std::string_view key, bool& field, std::string_view help);

/// `names` lists the enumerators in order, and must outlive the parameter.
template <typename Enum>
Parameter choice(std::string_view key, Enum& field, Names names, std::string_view help) {
    return {.key = key,
            .help = help,
            .choices = names,
            .get = [&field, names] { return std::string(names[static_cast<std::size_t>(field)]); },
            .set =
                [&field, names](std::string_view text) {
                    field = static_cast<Enum>(lookUp(trimmed(text), names, "choice"));
                }};
}

std::vector<std::string_view> keysOf(const Parameters& table);

/// Throws an InputError for an unknown key or a bad value.
void assign(const Parameters& table, std::string_view key, std::string_view value);

/// What a parameter accepts, such as "0 to 1" or "land, coffee".
std::string domainText(const Parameter& parameter);

} // namespace morpheme
