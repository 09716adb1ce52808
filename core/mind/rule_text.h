#pragma once

#include "core/mind/rules.h"

#include <span>

// if X is [HEDGE...] TERM [and|or ...] then STATE [with WEIGHT], with brackets.
namespace morpheme {

inline constexpr std::size_t longestRule = 2000; ///< characters

/// Throws an InputError that names the word at fault.
Rule parseRule(std::string_view text, std::span<const Term> terms);

/// Throws an InputError unless a rule could refer to a term of this name.
void checkTermName(std::string_view name);

std::string conditionText(const Condition& condition, std::span<const Term> terms);
std::string ruleText(const Rule& rule, std::span<const Term> terms);

/// For each rule, a number of 31 bits that follows from its condition and its state. It stays the
/// same when the rule is moved, weighted or switched off, and when its terms are reshaped.
std::vector<std::uint32_t> ruleIdsOf(const RuleBook& book);

/// A rule on each line. One that is switched off starts with "off:".
std::string ruleLines(const RuleBook& book);

/// Reads such a line.
Rule parseRuleLine(std::string_view line, std::span<const Term> terms);

} // namespace morpheme
