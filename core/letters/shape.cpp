#include "core/letters/shape.h"
#include "core/base/lists.h"
#include "core/letters/truss.h"

namespace morpheme {

namespace {

// The means over the built-in A to Z. They are fixed, so that redrawing one letter does not change
// the measure of another.
constexpr float usualInk = 19;
constexpr float usualPoints = 3.8F;
constexpr double usualGive = 1.15;

/// Half of a standard spring's ink makes it stiff, and half is its weight.
float inkOf(const Glyph& glyph) {
    return sumOf<float>(glyph.springs(), [&](const GlyphSpring& spring) {
        const float weight = mix(glyph.masses[spring.a], glyph.masses[spring.b], 0.5F);
        return distance(glyph.placeOf(spring.a), glyph.placeOf(spring.b)) *
               mix(spring.stiffness, weight, 0.5F);
    });
}

/// Each tip counts by its sharpness, times how far it stands out from the letter's middle in the
/// direction that it points.
float pointsOf(const Glyph& glyph) {
    std::array<Vec2, gridPoints> away{}; // from the strokes that end there
    std::array<float, gridPoints> strokes{};
    for (const GlyphSpring& stroke : glyph.strokes) {
        const Vec2 along = unit(glyph.placeOf(stroke.b) - glyph.placeOf(stroke.a));
        away[stroke.a] -= along;
        away[stroke.b] += along;
        ++strokes[stroke.a];
        ++strokes[stroke.b];
    }
    const std::vector<int> points = glyph.points();
    Vec2 middle;
    for (const int point : points) {
        middle += glyph.placeOf(point) / static_cast<float>(points.size());
    }
    return sumOf<float>(points, [&](int point) {
        // At a corner its length is the cosine of half the angle. The fourth power of that is 1
        // for a free end, a quarter for a right angle and 0 along a line.
        const Vec2 tip = away[point] / std::max(1.0F, strokes[point]);
        const float sharpness = lengthSquared(tip) * lengthSquared(tip);
        return sharpness * std::max(0.0F, dot(glyph.placeOf(point) - middle, unit(tip)));
    });
}

} // namespace

Shape shapeOf(const Glyph& glyph) {
    Shape shape{};
    shape[Measure::Ink] = inkOf(glyph) / usualInk;
    shape[Measure::Points] = pointsOf(glyph) / usualPoints;
    shape[Measure::Armour] = static_cast<float>(usualGive / giveOf(trussOf(glyph)));
    return shape;
}

} // namespace morpheme
