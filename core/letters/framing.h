#pragma once

#include "core/letters/glyph.h"

namespace morpheme {

/// Braces any strokes, in however many pieces, as the built-in letters are braced. A frame round
/// the grid lets the letter join others upright, and stout triangles within it make it rigid.
Glyph framed(Glyph glyph);

} // namespace morpheme
