#pragma once

#include "core/base/lists.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// Words and numbers as people write them. Nothing here depends on the locale.
namespace morpheme {

using Names = std::span<const std::string_view>;

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);

/// Text that is pasted from a web page has non-breaking ones.
std::string withPlainSpaces(std::string_view text);

/// The text in quotes for a message, cut short if it is long.
std::string inQuotes(std::string_view text);

/// These throw an InputError that names the text.
double parseNumber(std::string_view text);
std::int64_t parseInteger(std::string_view text);
std::uint64_t parseSeed(std::string_view text);
bool parseSwitch(std::string_view text);

/// Throws an InputError, with the mend, for a decimal comma or a mark between thousands.
void refuseMarksInNumber(std::string_view text);

/// The shortest text that reads back as the same number.
std::string numberText(double value);
std::string numberText(float value);
std::string fixedText(double value, int decimals);
/// Rounded to so many significant digits, such as 0.0123 or 1.15e-11.
std::string significantText(double value, int digits);

/// The index of `name`, in any letter case.
std::optional<int> findName(std::string_view name, Names known);

/// The one that was most likely meant, if any is near.
std::optional<std::string_view> nearestName(std::string_view name, Names known);

/// As findName, but throws an InputError that suggests a near name, or lists them. `kind` says what
/// was wanted, such as "key".
int lookUp(std::string_view name, Names known, std::string_view kind);

} // namespace morpheme
