#pragma once

#include "core/mind/rules.h"

namespace morpheme {

// The clauses of a condition, which are counted from 0, from left to right.

/// Calls `visit` with each clause of a condition, from left to right.
template <typename AnyCondition, typename Visit>
void forEachClause(AnyCondition& condition, const Visit& visit) {
    if (condition.kind == Condition::Kind::Clause) {
        visit(condition);
    }
    for (AnyCondition& part : condition.parts) {
        forEachClause(part, visit);
    }
}

int clausesIn(const Condition& condition);

/// Of the rules that are switched on.
int clausesIn(const RuleBook& book);

Condition& clauseAt(Condition& condition, int index);

/// Joins a copy of the clause to it, within brackets if need be.
void addClause(Condition& condition, int index, Condition::Kind link);
/// The last clause of a rule stays.
void removeClause(Condition& condition, int index);
/// Changes the "and" or "or" before a clause, and the others at that level.
void setLinkBefore(Condition& condition, int index, Condition::Kind link);

/// The terms of an input, as indices in the book.
std::vector<int> termsOf(const RuleBook& book, Input input);

} // namespace morpheme
