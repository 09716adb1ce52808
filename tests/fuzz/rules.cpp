#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"
#include "tests/support/fuzzing.h"

using namespace morpheme;

void fuzz(std::string_view input) {
    const RuleBook& book = builtInRules();
    const Rule rule = parseRule(input, book.terms);
    const float truth = book.truth(rule.condition, {});
    insist(truth >= 0 && truth <= 1);
    try {
        insist(parseRule(ruleText(rule, book.terms), book.terms) == rule);
    } catch (const InputError&) {
        insist(false);
    }
}
