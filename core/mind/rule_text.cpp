#include "core/mind/rule_text.h"

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/lists.h"
#include "core/base/parameters.h"
#include <sstream>
#include <utility>

namespace morpheme {
namespace {

constexpr int deepestBrackets = 64;
constexpr std::string_view spaces = " \t\n\r";
constexpr std::string_view breaks = " \t\n\r()";
constexpr std::array<std::string_view, 9> keywords{"if",  "is", "not",  "very", "somewhat",
                                                   "and", "or", "then", "with"};

class RuleParser {
public:
    RuleParser(std::string_view text, std::span<const Term> terms) : rest_(text), terms_(terms) {
        advance();
    }

    Rule rule() {
        Rule rule;
        expect("if");
        rule.condition = either(0);
        expect("then");
        rule.state = static_cast<State>(lookUp(take(phrase("a state")), stateNames, "state"));
        if (accept("with")) {
            rule.weight = static_cast<float>(parseWithin(take(phrase("a weight")), {0, 1}));
        }
        if (word_.starts_with('#')) {
            addToComment(rule.comment, fromWord_.substr(1));
        } else if (!word_.empty()) {
            fail(phrase("the end of the rule"));
        }
        return rule;
    }

private:
    void advance() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(spaces), rest_.size()));
        fromWord_ = rest_;
        word_ = lowerCase(rest_.substr(0, std::max<std::size_t>(1, rest_.find_first_of(breaks))));
        rest_.remove_prefix(word_.size());
    }

    [[noreturn]] void fail(const std::string& wanted) const {
        const std::string fault = word_.empty()
                                      ? phrase("expected %1, but the rule ends", wanted)
                                      : phrase("expected %1, not %2", wanted, inQuotes(word_));
        throw InputError(
            phrase("%1; a rule reads like 'if hunger is high then graze with 0.8'", fault));
    }

    bool accept(std::string_view word) {
        if (word_ != word) {
            return false;
        }
        advance();
        return true;
    }

    void expect(std::string_view word) {
        if (!accept(word)) {
            fail(inQuotes(word));
        }
    }

    std::string take(const std::string& wanted) {
        if (word_.empty() || findName(word_, keywords)) {
            fail(wanted);
        }
        std::string word = word_;
        advance();
        return word;
    }

    template <typename Part>
    Condition chain(Condition::Kind kind, std::string_view link, Part part) {
        Condition whole{kind};
        do {
            whole.parts.push_back(part());
        } while (accept(link));
        return whole.parts.size() == 1 ? std::move(whole.parts.front()) : std::move(whole);
    }

    Condition either(int depth) {
        return chain(Condition::Kind::Or, "or", [&] {
            return chain(Condition::Kind::And, "and", [&] { return operand(depth); });
        });
    }

    Condition operand(int depth) {
        if (!accept("(")) {
            return clause();
        }
        if (depth == deepestBrackets) {
            throw InputError(phrase("brackets nested deeper than the limit of 64 levels"));
        }
        Condition inner = either(depth + 1);
        expect(")");
        return inner;
    }

    /// A term may be named "seldom", so that is a hedge only where a term still follows.
    std::optional<Hedge> hedgeAhead() const {
        const auto index = findName(word_, hedgeNames);
        if (!index) {
            return std::nullopt;
        }
        RuleParser ahead = *this;
        ahead.advance();
        constexpr std::array<std::string_view, 5> ends{"and", "or", "then", ")", ""};
        return findName(word_, keywords) || !findName(ahead.word_, ends)
                   ? std::optional(static_cast<Hedge>(*index))
                   : std::nullopt;
    }

    Condition clause() {
        const auto input =
            static_cast<Input>(lookUp(take(phrase("an input")), inputNames, "input"));
        expect("is");
        Condition clause;
        while (const auto hedge = hedgeAhead()) {
            clause.hedges.push_back(*hedge);
            advance();
        }
        std::vector<std::string_view> names;
        std::vector<int> indices;
        for (int i = 0; i < std::ssize(terms_); ++i) {
            if (terms_[i].input == input) {
                names.emplace_back(terms_[i].name);
                indices.push_back(i);
            }
        }
        clause.term =
            indices[lookUp(take(phrase("a term")), names, phrase("term of %1", nameOf(input)))];
        return clause;
    }

    std::string_view rest_;
    std::string_view fromWord_; ///< the present word as it was written, and the rest
    std::span<const Term> terms_;
    std::string word_;
};

} // namespace

Rule parseRule(std::string_view text, std::span<const Term> terms) {
    Rule rule = RuleParser(withPlainSpaces(text.substr(0, 2 * longestRule)), terms).rule();
    // Measured as it would be saved, so that whatever opens can be saved and opened again.
    if (text.size() > 2 * longestRule || ruleText(rule, terms).size() > longestRule) {
        throw InputError(phrase("the rule is longer than the limit of %1 characters",
                                std::to_string(longestRule)));
    }
    return rule;
}

void checkTermName(std::string_view name) {
    if (name.empty() || name.size() > 40 || name == "<<" ||
        name.find_first_of(breaks) != std::string_view::npos || findName(name, keywords)) {
        throw InputError(
            phrase("%1 cannot name a term; use one short word that is no part of a rule's grammar",
                   inQuotes(name)));
    }
}

std::string conditionText(const Condition& condition, std::span<const Term> terms) {
    if (condition.kind == Condition::Kind::Clause) {
        const Term& term = terms[condition.term];
        std::string clause = std::string(nameOf(term.input)) + " is ";
        for (const Hedge hedge : condition.hedges) {
            clause.append(hedgeNames[static_cast<std::size_t>(hedge)]).append(" ");
        }
        return clause + term.name;
    }
    std::string text;
    for (const Condition& part : condition.parts) {
        if (!text.empty()) {
            text += condition.kind == Condition::Kind::And ? " and " : " or ";
        }
        const bool bracketed = part.kind == Condition::Kind::Or || part.kind == condition.kind;
        text += bracketed ? "(" + conditionText(part, terms) + ")" : conditionText(part, terms);
    }
    return text;
}

std::string ruleText(const Rule& rule, std::span<const Term> terms) {
    return "if " + conditionText(rule.condition, terms) + " then " +
           std::string(nameOf(rule.state)) +
           (rule.weight == 1 ? "" : " with " + numberText(rule.weight));
}

std::uint32_t ruleIdOf(const Rule& rule, std::span<const Term> terms) {
    const std::string text =
        conditionText(rule.condition, terms) + " then " + std::string(nameOf(rule.state));
    return static_cast<std::uint32_t>(hashOf(text) >> 33U);
}

std::vector<std::uint32_t> ruleIdsOf(const RuleBook& book) {
    return mapped(book.rules, [&](const Rule& rule) { return ruleIdOf(rule, book.terms); });
}

void addToComment(std::string& comment, std::string_view text) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size() - 1) + 1;
        if (const std::string_view line = trimmed(text.substr(0, end)); !line.empty()) {
            comment.append(comment.empty() ? "" : "\n").append(line);
        }
        if (comment.size() > longestComment) {
            throw InputError(phrase("the comment is longer than the limit of %1 bytes",
                                    std::to_string(longestComment)));
        }
        text.remove_prefix(end);
    }
}

std::string ruleLines(const RuleBook& book) {
    std::string text;
    for (const Rule& rule : book.rules) {
        std::istringstream comment(rule.comment);
        for (std::string line; std::getline(comment, line);) {
            text.append("# ").append(line).append("\n");
        }
        text.append(rule.enabled ? "" : "off: ").append(ruleText(rule, book.terms)).append("\n");
    }
    return text;
}

void RuleLineReader::read(std::string_view line) {
    constexpr std::string_view mark = "off:";
    line = trimmed(line);
    if (line.empty() || line.starts_with('#')) {
        addToComment(comment_, line.substr(line.empty() ? 0 : 1));
        return;
    }
    if (rules_.size() == mostRules) {
        throw InputError(phrase("more than the limit of %1 rules", std::to_string(mostRules)));
    }
    const bool off = lowerCase(line.substr(0, mark.size())) == mark;
    Rule rule = parseRule(line.substr(off ? mark.size() : 0), terms_);
    rule.enabled = !off;
    addToComment(comment_, rule.comment);
    rule.comment = std::exchange(comment_, {});
    rules_.push_back(std::move(rule));
}

std::vector<Rule> RuleLineReader::finish() {
    if (!rules_.empty()) {
        addToComment(rules_.back().comment, std::exchange(comment_, {}));
    } else if (!comment_.empty()) {
        throw InputError(phrase("a comment needs a rule after it"));
    }
    return rules_;
}

} // namespace morpheme
