#pragma once

#include "core/base/random.h"
#include "core/gait/spring_model.h"

// The ways in which gait genes are drawn, crossed and changed.
namespace morpheme {

Gait randomGait(const SpringModel& model, Random& random);

/// One-point crossover: the triples of `head` up to a random cut, then those of `tail`.
Gait crossed(Gait head, const Gait& tail, Random& random);

/// Draws each gene afresh with this probability.
void redraw(Gait& gait, float rate, Random& random);

/// Moves a few genes a little; `boldness` multiplies how many.
void nudge(Gait& gait, Random& random, float boldness = 1);

/// Adds to `gait` a share of the difference between two others, as differential evolution does.
/// Gains found in different parts of a long body then combine.
void drift(Gait& gait, const Gait& toward, const Gait& from, float share);

} // namespace morpheme
