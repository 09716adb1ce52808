#include "core/mind/fuzzylite_export.h"

#include "core/mind/rule_review.h"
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

bool isOldInput(Input input) {
    const auto sense = input.as<Sense>();
    const auto state = input.as<State>();
    return (!sense || isReleased(*sense)) && (!state || isReleased(*state));
}

} // namespace

std::string fllOf(RuleBook book) {
    makeNamesSafe(book.terms);
    std::string text = "Engine: Morpheme\n";
    const std::vector<Input> used = inputsOf(book);
    for (const Input input : every<Input>) {
        if (!isOldInput(input) && !std::ranges::binary_search(used, input)) {
            continue;
        }
        text.append("InputVariable: ")
            .append(nameOf(input))
            .append("\n  enabled: true\n  range: 0 1\n");
        for (const Term& term : book.terms) {
            if (term.input == input) {
                text.append("  term: ").append(term.name).append(" Trapezoid");
                for (const float corner : term.corners) {
                    text.append(" ").append(numberText(corner));
                }
                text += '\n';
            }
        }
    }
    // A ramp cut off at the degree is first at its highest where x is the degree.
    for (const State state : every<State>) {
        if (!isReleased(state) && std::ranges::count(book.rules, state, &Rule::state) == 0) {
            continue;
        }
        text.append("OutputVariable: ")
            .append(nameOf(state))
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
