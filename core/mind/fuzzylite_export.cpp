#include "core/mind/fuzzylite_export.h"

#include "core/mind/rule_text.h"
#include "core/mind/rules_file.h"

#include <algorithm>

namespace morpheme {
namespace {

/// fuzzylite would take many words for hedges or functions, and drops what is not ASCII; so a term
/// that the user has named gets a number too.
void makeNamesSafe(std::vector<Term>& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        std::string& name = terms[i].name;
        if (std::ranges::count(builtInRules().terms, name, &Term::name) == 0) {
            std::erase_if(name, [](char letter) { return letter < 'a' || letter > 'z'; });
            name.append("_").append(std::to_string(i));
        }
    }
}

} // namespace

std::string fllOf(RuleBook book) {
    makeNamesSafe(book.terms);
    std::string text = "Engine: Morpheme\n";
    for (const std::string_view input : inputNames) {
        text.append("InputVariable: ").append(input).append("\n  enabled: true\n  range: 0 1\n");
        for (const Term& term : book.terms) {
            if (nameOf(term.input) == input) {
                text.append("  term: ").append(term.name).append(" Trapezoid");
                for (const float corner : term.corners) {
                    text.append(" ").append(numberText(corner));
                }
                text += '\n';
            }
        }
    }
    // A ramp cut off at the degree is first at its highest where x is the degree.
    for (const std::string_view state : stateNames) {
        text.append("OutputVariable: ")
            .append(state)
            .append(
                "\n  enabled: true\n  range: 0 1\n  aggregation: Maximum\n"
                "  defuzzifier: SmallestOfMaximum 1000\n  default: 0\n  term: chosen Ramp 0 1\n");
    }
    text += "RuleBlock: mind\n  enabled: true\n  conjunction: Minimum\n  disjunction: Maximum\n  "
            "implication: Minimum\n  activation: General\n";
    for (const Rule& rule : book.rules) {
        text.append(rule.enabled ? "  rule: if " : "  # rule: if ")
            .append(conditionText(rule.condition, book.terms));
        text.append(" then ")
            .append(nameOf(rule.state))
            .append(" is chosen with ")
            .append(numberText(rule.weight))
            .append("\n");
    }
    return text;
}

} // namespace morpheme
