#include "core/mind/rules.h"

#include <algorithm>
#include <cmath>

namespace morpheme {

float Term::membership(float value) const {
    const auto [start, top, topEnd, end] = corners;
    if (value < top) {
        return value <= start ? 0 : (value - start) / (top - start);
    }
    if (value > topEnd) {
        return value >= end ? 0 : (end - value) / (end - topEnd);
    }
    return 1;
}

float RuleBook::truth(const Condition& condition, const Inputs& inputs) const {
    if (condition.kind == Condition::Kind::Clause) {
        const Term& term = terms[condition.term];
        float value = term.membership(inputs[term.input]);
        if (condition.hedge != Hedge::None) {
            value = condition.hedge == Hedge::Very ? value * value : std::sqrt(value);
        }
        return condition.negated ? 1 - value : value;
    }
    const bool all = condition.kind == Condition::Kind::And;
    const float settled = all ? 0 : 1;
    float value = 1 - settled;
    for (auto part = condition.parts.begin(); part != condition.parts.end() && value != settled;
         ++part) {
        const float next = truth(*part, inputs);
        value = all ? std::min(value, next) : std::max(value, next);
    }
    return value;
}

RuleOutcome RuleBook::judge(const Inputs& inputs) const {
    RuleOutcome verdict;
    verdict.rules.fill(-1);
    for (int index = 0; index < std::ssize(rules); ++index) {
        const Rule& rule = rules[index];
        const float degree = strength(rule, inputs);
        if (degree > verdict.degrees[rule.state]) {
            verdict.degrees[rule.state] = degree;
            verdict.rules[rule.state] = index;
        }
    }
    return verdict;
}

} // namespace morpheme
