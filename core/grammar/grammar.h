#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace morpheme::grammar {

inline constexpr int mostParameters = 3;
inline constexpr int mostProductions = 1000;
inline constexpr int mostRewrites = 50;
inline constexpr int deepestBrackets = 64;

/// The turtle's commands, in the order of commandNames, and then the three that are not.
enum class Op : std::uint8_t {
    Forward,
    Backward,
    Left,
    Right,
    Up,
    Down,
    Clockwise,
    CounterClockwise,
    Revolute1,
    Revolute2,
    Twist90,
    Twist180,
    IncreaseOffset,
    DecreaseOffset,
    Call,
    Branch,
    Repeat
};

inline constexpr std::array<std::string_view, 14> commandNames{
    "forward",         "backward",          "left",       "right",      "up",       "down",
    "clockwise",       "counter-clockwise", "revolute-1", "revolute-2", "twist-90", "twist-180",
    "increase-offset", "decrease-offset"};

struct Operand {
    double constant = 1;
    int parameter = -1; ///< used in place of the constant, unless negative
};

struct Formula {
    Operand left;
    char sign = 0; ///< one of + - * /, or 0 for the left operand alone
    Operand right;
};

struct Symbol {
    Op op = Op::Forward;
    int production = 0;                            ///< of a call
    std::array<Formula, mostParameters> arguments; ///< all but a call use the first alone
    std::vector<Symbol> inner;                     ///< of a branch or a repeat
};

using Symbols = std::vector<Symbol>;

enum class Relation : std::uint8_t { AtLeast, AtMost, Unequal, Above, Below, Equal };
inline constexpr std::array<std::string_view, 6> relationSigns{">=", "<=", "!=", ">", "<", "="};

struct Condition {
    int parameter = -1; ///< negative for one that always holds
    Relation relation = Relation::Above;
    double constant = 0;
};

struct ProductionCase {
    Condition condition;
    Symbols successor;
};

struct Production {
    std::string name;
    std::vector<std::string> parameters;
    std::vector<ProductionCase> pairs; ///< the first whose condition holds applies
};

/// A parametric L-system. The direct encoding is one with no productions.
struct Grammar {
    Symbols start;
    std::vector<Production> productions;
    int rewrites = 0;
};

} // namespace morpheme::grammar
