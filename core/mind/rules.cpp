#include "core/mind/rules.h"

#include <cmath>

namespace morpheme {
namespace {

float hedged(float value, Hedge hedge) {
    const float rest = 1 - value;
    switch (hedge) {
    case Hedge::Not:
        return rest;
    case Hedge::Very:
        return value * value;
    case Hedge::Somewhat:
        return std::sqrt(value);
    case Hedge::Extremely:
        return value <= 0.5F ? 2 * value * value : 1 - 2 * rest * rest;
    case Hedge::Seldom:
        break;
    }
    return value <= 0.5F ? std::sqrt(value / 2) : 1 - std::sqrt(rest / 2);
}

} // namespace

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
        for (std::size_t left = condition.hedges.size(); left-- > 0;) {
            value = hedged(value, condition.hedges[left]);
        }
        return value;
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
    for (int index = 0; const Rule& rule : rules) {
        verdict.weigh(index++, rule, rule.enabled ? truth(rule.condition, inputs) : 0, 1);
    }
    return verdict;
}

} // namespace morpheme
