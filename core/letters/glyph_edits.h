#pragma once

#include "core/letters/glyph.h"

namespace morpheme {

// What a designer does to a glyph. The result may be empty, floppy or in pieces.

enum class SpringKind : std::uint8_t { Stroke, Brace };

/// Null if no spring has these two ends.
GlyphSpring* findSpring(Glyph& glyph, int a, int b);
const GlyphSpring* findSpring(const Glyph& glyph, int a, int b);

/// A spring touches only its two ends. So the new one is split at each point in use that it runs
/// over, and an old one where the new one is attached part-way along it.
void drawSpring(Glyph& glyph, int a, int b, SpringKind kind);
void eraseSpring(Glyph& glyph, int a, int b);

/// Multiplies the stiffness of every spring, within its range.
Glyph stiffened(Glyph glyph, float factor);

enum class Flip : std::uint8_t { LeftToRight, TopToBottom };
Glyph mirrored(Glyph glyph, Flip flip);

/// Makes it rigid with the fewest braces.
Glyph braced(Glyph glyph);

} // namespace morpheme
