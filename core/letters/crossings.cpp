#include "core/letters/crossings.h"

#include "core/base/error.h"
#include "core/letters/glyph_edits.h"

#include <algorithm>

namespace morpheme {
namespace {

constexpr float closestCrossings = 0.15F; ///< that the eye takes for two

bool endsAt(const GlyphSpring& spring, int point) {
    return spring.a == point || spring.b == point;
}

std::optional<Vec2> crossingOf(const Glyph& glyph, const GlyphSpring& one,
                               const GlyphSpring& other) {
    const Vec2 start = glyph.placeOf(one.a);
    const Vec2 span = glyph.placeOf(one.b) - start;
    const Vec2 across = glyph.placeOf(other.b) - glyph.placeOf(other.a);
    const float turn = cross(span, across);
    if (endsAt(one, other.a) || endsAt(one, other.b) || std::abs(turn) < 1e-4F) {
        return std::nullopt;
    }
    const float along = cross(glyph.placeOf(other.a) - start, across) / turn;
    const float alongOther = cross(glyph.placeOf(other.a) - start, span) / turn;
    return along == saturate(along) && alongOther == saturate(alongOther)
               ? std::optional(start + span * along)
               : std::nullopt;
}

/// A point that holds other strokes stays where it is, so that they keep their shape.
Vec2 nudgeToward(const Glyph& glyph, int point, Vec2 place) {
    const bool isInked = std::ranges::any_of(
        glyph.strokes, [&](const GlyphSpring& stroke) { return endsAt(stroke, point); });
    return isInked ? glyph.nudges[point] : withinReach(place - gridPosition(point));
}

void leadThrough(Glyph& glyph, const GlyphSpring& stroke, int point) {
    if (endsAt(stroke, point)) {
        return;
    }
    eraseSpring(glyph, stroke.a, stroke.b);
    for (const int end : {stroke.a, stroke.b}) {
        eraseSpring(glyph, end, point);
        glyph.strokes.push_back(
            {std::min(end, point), std::max(end, point), stroke.stiffness, stroke.damping});
    }
}

} // namespace

std::vector<StrokeCrossing> crossingsOf(const Glyph& glyph) {
    std::vector<StrokeCrossing> crossings;
    for (std::size_t i = 0; i < glyph.strokes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (const auto place = crossingOf(glyph, glyph.strokes[j], glyph.strokes[i])) {
                crossings.push_back({*place, {glyph.strokes[j], glyph.strokes[i]}});
            }
        }
    }
    return crossings;
}

Glyph joinedAt(Glyph glyph, const StrokeCrossing& crossing) {
    float least = 0.32F; // the middle of a square is this far beyond the reach of its corners
    std::optional<int> nearest;
    for (int point = 0; point < gridPoints; ++point) {
        const Vec2 place = gridPosition(point) + nudgeToward(glyph, point, crossing.place);
        if (const float away = distance(place, crossing.place); away < least) {
            least = away;
            nearest = point;
        }
    }
    if (!nearest) {
        throw InputError(
            phrase("no free point can reach that crossing; erase a stroke nearby to free one"));
    }
    glyph.nudges[*nearest] = nudgeToward(glyph, *nearest, crossing.place);
    for (const GlyphSpring& stroke : crossing.strokes) {
        leadThrough(glyph, stroke, *nearest);
    }
    // Any other stroke through the same place, as in a star.
    for (const StrokeCrossing& other : crossingsOf(glyph)) {
        for (const GlyphSpring& stroke : other.strokes) {
            if (distance(other.place, glyph.placeOf(*nearest)) < closestCrossings &&
                findSpring(glyph, stroke.a, stroke.b) != nullptr) {
                leadThrough(glyph, stroke, *nearest);
            }
        }
    }
    return glyph;
}

} // namespace morpheme
