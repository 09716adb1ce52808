#pragma once

#include "core/mind/clauses.h"

namespace morpheme {

/// The faults of a rule book. They are proved, not sampled; a book so tangled that the search runs
/// out gets the benefit of the doubt.
struct RuleReview {
    std::vector<int> neverFire; ///< of the rules that are switched on
    std::optional<Inputs> gap;  ///< inputs for which no rule fires, with as many at 0 as may be
};

RuleReview reviewOf(const RuleBook& book);

/// The state with the highest degree; nothing if no rule fires.
std::optional<State> winnerOf(const Degrees& degrees);

/// The inputs that some rule mentions, in the vocabulary's order.
std::vector<Input> inputsOf(const RuleBook& book);

} // namespace morpheme
