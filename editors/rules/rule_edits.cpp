#include "editors/rules/rule_edits.h"

#include "core/base/error.h"
#include "core/mind/rule_review.h"
#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"

#include <algorithm>

namespace morpheme {

Rule starterRule(const RuleBook& book, State state) {
    constexpr EnumArray<State, std::string_view> conditions{
        {{"hunger is low", "hunger is high", "hunger is high", "prey is near", "prey is close",
          "meat is near", "thirst is high", "light is low", "threat is near", "mate is near",
          "intruder is near", "company is low", "threat is near", "young is near",
          "threat is near"}}};
    // With enough weight to be seen.
    return parseRule("if " + std::string(conditions[state]) + " then " +
                         std::string(nameOf(state)) + " with 0.8",
                     book.terms);
}

int likeTermOf(const RuleBook& book, Input input, int term) {
    const std::vector<int> terms = termsOf(book, input);
    const auto same = std::ranges::find(terms, book.terms[term].name,
                                        [&](int other) { return book.terms[other].name; });
    return same != terms.end() ? *same : terms.back();
}

void setCorner(Term& term, int corner, float value) {
    for (int i = 0; i < std::ssize(term.corners); ++i) {
        float& other = term.corners[i];
        if (i == corner || (i < corner ? other > value : other < value)) {
            other = value;
        }
    }
}

void addTerm(RuleBook& book, Input input, std::string_view name) {
    const Term term{input, lowerCase(trimmed(name)), {0.2F, 0.4F, 0.6F, 0.8F}};
    checkTermName(term.name);
    if (std::ranges::any_of(termsOf(book, input),
                            [&](int other) { return book.terms[other].name == term.name; })) {
        throw InputError(phrase("this input already has a term named %1", inQuotes(term.name)));
    }
    if (book.terms.size() == mostTerms) {
        throw InputError(phrase("more than the limit of %1 terms", std::to_string(mostTerms)));
    }
    book.terms.push_back(term);
}

void removeTerm(RuleBook& book, int term) {
    if (term < std::ssize(builtInRules().terms)) {
        throw InputError(phrase("a built-in term cannot be removed"));
    }
    for (std::size_t i = 0; i < book.rules.size(); ++i) {
        forEachClause(book.rules[i].condition, [&](Condition& clause) {
            if (clause.term == term) {
                throw InputError(
                    phrase("rule %1 uses this term; change that first", std::to_string(i + 1)));
            }
            clause.term -= clause.term > term ? 1 : 0;
        });
    }
    book.terms.erase(book.terms.begin() + term);
}

void checkLimits(const RuleBook& book) {
    if (book.rules.size() > mostRules) {
        throw InputError(phrase("more than the limit of %1 rules", std::to_string(mostRules)));
    }
    for (const Rule& rule : book.rules) {
        parseRule(ruleText(rule, book.terms), book.terms);
    }
}

} // namespace morpheme
