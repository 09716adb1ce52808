#pragma once

#include "core/grammar/grammar.h"

namespace morpheme::grammar {

inline constexpr int longestExpansion = 200'000; ///< in symbols, those that were rewritten included

using Values = std::array<double, mostParameters>;

/// A symbol with its arguments worked out.
struct Command {
    Op op = Op::Forward;
    int production = 0;
    int span = 0; ///< how many of the commands after a branch or repeat are inside it
    Values values{};
};

struct Expansion {
    std::vector<Command> commands;
    std::vector<std::pair<int, int>> applied; ///< each production and pair that was used, once
};

/// Throws an InputError if it divides by zero or grows past `limit`.
Expansion expand(const Grammar& grammar, int limit = longestExpansion);

} // namespace morpheme::grammar
