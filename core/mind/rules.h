#pragma once

#include "core/mind/inputs.h"

#include <algorithm>
#include <string>
#include <vector>

namespace morpheme {

inline constexpr std::size_t mostRules = 1000;

/// A fuzzy set over one input, such as "hunger is high".
struct Term {
    Input input = Need::Injury;
    std::string name;
    std::array<float, 4> corners{}; ///< a trapezoid: starts, reaches 1, leaves 1, ends

    friend bool operator==(const Term&, const Term&) = default;
    float membership(float value) const;
};

/// As in fuzzylite. Each but Not keeps 0 and 1, and the order of all between.
enum class Hedge : std::uint8_t { Not, Very, Somewhat, Extremely, Seldom };

inline constexpr std::array<std::string_view, 5> hedgeNames{"not", "very", "somewhat", "extremely",
                                                            "seldom"};

/// One clause, or the minimum or maximum of its parts.
struct Condition {
    enum class Kind : std::uint8_t { Clause, And, Or };

    Kind kind = Kind::Clause;
    int term = 0;              ///< in the rule book
    std::vector<Hedge> hedges; ///< as they are written; the last applies first
    std::vector<Condition> parts;

    friend bool operator==(const Condition&, const Condition&) = default;
};

struct Rule {
    Condition condition;
    State state = State::Idle;
    float weight = 1;
    bool enabled = true;
    std::string comment;

    friend bool operator==(const Rule&, const Rule&) = default;
};

/// For each state, its strongest rule's strength and index; -1 where none fired.
struct RuleOutcome {
    Degrees degrees{};
    EnumArray<State, int> rules = EnumArray<State, int>::filledWith(-1);

    /// Takes in a rule whose condition is true to the degree `fit`. `factor` multiplies its weight,
    /// up to 1.
    void weigh(int index, const Rule& rule, float fit, float factor) {
        if (const float degree = std::min(1.0F, rule.weight * factor) * fit;
            degree > degrees[rule.state]) {
            degrees[rule.state] = degree;
            rules[rule.state] = index;
        }
    }
};

struct RuleBook {
    std::vector<Term> terms;
    std::vector<Rule> rules;

    friend bool operator==(const RuleBook&, const RuleBook&) = default;
    float truth(const Condition& condition, const Inputs& inputs) const;
    float strength(const Rule& rule, const Inputs& inputs) const {
        return rule.enabled ? rule.weight * truth(rule.condition, inputs) : 0;
    }
    RuleOutcome judge(const Inputs& inputs) const;
};

} // namespace morpheme
