#pragma once

#include "core/mind/clauses.h"

namespace morpheme {

// Changes to a rule book that keep it sound.

/// A rule to start from: what most often calls for that state.
Rule starterRule(const RuleBook& book, State state);

/// That input's term of the same name, or else its last.
int likeTermOf(const RuleBook& book, Input input, int term);

/// Pushes the other corners along, so that they stay in order.
void setCorner(Term& term, int corner, float value);

// These throw an InputError that says why not.
void addTerm(RuleBook& book, Input input, std::string_view name);
void removeTerm(RuleBook& book, int term);
/// Refuses a book that could be saved but not read again.
void checkLimits(const RuleBook& book);

} // namespace morpheme
