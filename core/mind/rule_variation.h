#pragma once

#include "core/base/random.h"
#include "core/mind/rules.h"

namespace morpheme {

// Blind changes to the rules of a mind. They know the mind, and nothing of the desk.

/// Evolution makes no rule longer than this.
inline constexpr int mostEvolvedClauses = 6;

/// Of one clause, or now and then two.
Rule randomRule(const RuleBook& book, Random& random);

/// With a clause more, a clause fewer, another clause or another state.
Rule varied(Rule rule, const RuleBook& book, Random& random);

} // namespace morpheme
