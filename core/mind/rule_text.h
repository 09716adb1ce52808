#pragma once

#include "core/mind/rules.h"

#include <span>

// if X is [HEDGE...] TERM [and|or ...] then STATE [with WEIGHT], with brackets. A comment
// may follow, after "#".
namespace morpheme {

inline constexpr std::size_t longestRule = 2000;    ///< characters
inline constexpr std::size_t longestComment = 1000; ///< bytes

/// Throws an InputError that names the word at fault.
Rule parseRule(std::string_view text, std::span<const Term> terms);

/// Throws an InputError unless a rule could refer to a term of this name.
void checkTermName(std::string_view name);

std::string conditionText(const Condition& condition, std::span<const Term> terms);
std::string ruleText(const Rule& rule, std::span<const Term> terms);

/// A number of 31 bits that follows from a rule's condition and its state. It stays the same when
/// the rule is moved, weighted or switched off, and when its terms are reshaped.
std::uint32_t ruleIdOf(const Rule& rule, std::span<const Term> terms);
std::vector<std::uint32_t> ruleIdsOf(const RuleBook& book);

/// Adds the lines of `text` that are not blank to a comment. Throws an InputError if it grows too
/// long.
void addToComment(std::string& comment, std::string_view text);

/// A rule on each line, under the lines of its comment. One that is switched off starts with
/// "off:".
std::string ruleLines(const RuleBook& book);

/// Reads such lines, one after another.
class RuleLineReader {
public:
    explicit RuleLineReader(std::span<const Term> terms) : terms_(terms) {}

    /// Throws an InputError.
    void read(std::string_view line);

    /// A comment that no rule follows goes to the last rule. Throws an InputError if there is none.
    std::vector<Rule> finish();

private:
    std::span<const Term> terms_;
    std::vector<Rule> rules_;
    std::string comment_;
};

} // namespace morpheme
