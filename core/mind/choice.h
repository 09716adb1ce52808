#pragma once

#include "core/mind/rules.h"

#include <optional>

namespace morpheme {

// How a creature goes from its rules' degrees to one state.

/// A state's pull is its degree times the creature's taste for it. The state that the creature is
/// in gets `inertia` more, but never more than double.
Degrees pullsOf(const Degrees& degrees, const Degrees& tastes, std::optional<State> current,
                float inertia);

/// What one creature brings to a choice besides its rules. By default, nothing.
struct Disposition {
    Degrees tastes = Degrees::filledWith(1); ///< its temperament, times what it has learnt
    std::optional<State> current;
    float inertia = 0;

    friend bool operator==(const Disposition&, const Disposition&) = default;
};

Degrees pullsOf(const RuleBook& book, const Disposition& disposition, const Inputs& inputs);

/// The clauses that make a condition as true as it is: all of an "and", and the truest part of an
/// "or".
std::vector<const Condition*> groundsOf(const Condition& condition, const RuleBook& book,
                                        const Inputs& inputs);

} // namespace morpheme
