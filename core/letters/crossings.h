#pragma once

#include "core/letters/glyph.h"

namespace morpheme {

/// Where two strokes pass over each other without touching.
struct StrokeCrossing {
    Vec2 place;
    std::array<GlyphSpring, 2> strokes;
};

std::vector<StrokeCrossing> crossingsOf(const Glyph& glyph);

/// Nudges the nearest free point to the crossing, or as near as it can go, and makes both strokes
/// meet there. Throws an InputError if no point is near enough.
Glyph joinedAt(Glyph glyph, const StrokeCrossing& crossing);

} // namespace morpheme
