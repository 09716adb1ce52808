#pragma once

#include "core/letters/glyph.h"
#include "core/letters/skeleton.h"

namespace morpheme {

struct StrokeFit {
    Glyph glyph; ///< with strokes and nudges, and no braces
    /// The share of the character's lines, and of the strokes, that lies on the other. It is less
    /// if the lines are too many to tell apart.
    float likeness = 0;
};

/// The strokes and nudges that follow a skeleton best, by simulated annealing. The skeleton has a
/// point, and the same one always gives the same fit.
StrokeFit fitStrokes(const Skeleton& skeleton);

} // namespace morpheme
