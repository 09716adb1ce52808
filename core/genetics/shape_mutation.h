#pragma once

#include "core/base/random.h"
#include "core/letters/alphabet.h"
#include "core/letters/reshaping.h"
#include <span>

namespace morpheme {

/// Of mutations of shape, the share that open a ring or close a snake.
inline constexpr float formShare = 0.02F;

/// Nudges a point, stiffens or softens one letter or all, or rarely adds or takes away a brace.
/// There is a reshaping for each letter of the word, and `step` is 1 for the usual size.
void mutateShape(std::span<Reshaping> reshapings, const Word& word, const Alphabet& alphabet,
                 float step, Random& random);

} // namespace morpheme
