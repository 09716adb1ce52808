#pragma once

#include "core/mind/choice.h"

#include <QString>

namespace morpheme {

// Rules and reasons in plain words, in the user's language.

/// Such as "When it is thirsty and coffee is close."
QString sentenceFor(const Condition& condition, const RuleBook& book);

/// That of a shipped mind is translated, and the user's stays as it was written.
QString commentOf(const Rule& rule);

/// Such as "SHEEP now hides when an enemy is near."
QString newsOf(const QString& word, const Rule& rule, const RuleBook& book);

/// Such as "Drinking, because it is very thirsty and coffee is close." It names the few clauses of
/// the rule that say most, by the values that the inputs have now.
QString reasonFor(const Rule& rule, const RuleBook& book, const Inputs& inputs);
/// Such as "Drinking, because ..." with a reason that no rule gives.
QString reasonFor(State state, const QString& clause);
/// Such as "Next it would rest."; empty if nothing else pulls at it.
QString nextChoiceOf(Degrees pulls, State current);

/// Such as "Rest", for a heading.
QString verbLabel(State state);

} // namespace morpheme
