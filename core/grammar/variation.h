#pragma once

#include "core/base/random.h"
#include "core/grammar/rewriting.h"

namespace morpheme::grammar {

enum class Encoding : std::uint8_t { LSystem, Direct };
inline constexpr std::array<std::string_view, 2> encodingNames{"lsystem", "direct"};

/// The productions and pairs that a grammar uses; see Expansion.
using UsedRules = std::vector<std::pair<int, int>>;

Grammar randomGrammar(Encoding encoding, Random& random);

/// One change, to a part that is in use. A grammar with no productions gets no repeats either.
void mutate(Grammar& grammar, const UsedRules& used, Random& random);

/// Takes a pair, a successor or a run of symbols from the donor.
void recombine(Grammar& grammar, const UsedRules& used, const Grammar& donor,
               const UsedRules& donorUsed, Random& random);

} // namespace morpheme::grammar
