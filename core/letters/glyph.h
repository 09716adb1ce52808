#pragma once

#include "core/base/geometry.h"
#include "core/letters/genes.h"

#include <array>
#include <vector>

namespace morpheme {

/// Points are numbered row by row from the top left of a grid 3 wide and 4 high.
inline constexpr int gridColumns = 3;
inline constexpr int gridPoints = 12;

/// Measured from the middle of the grid.
inline Vec2 gridPosition(int point) {
    const int row = point / gridColumns;
    return {static_cast<float>(point % gridColumns) - 1, static_cast<float>(row) - 1.5F};
}

/// How far each point lies from its place on the grid.
using Nudges = std::array<Vec2, gridPoints>;

/// In units. Two neighbours that are nudged together still stand apart.
inline constexpr float furthestNudge = 0.4F;

/// Cut back to `furthestNudge`.
inline Vec2 withinReach(Vec2 nudge) {
    return length(nudge) > furthestNudge ? unit(nudge) * furthestNudge : nudge;
}

/// Allows for rounding.
inline bool isWithinReach(Vec2 nudge) {
    return length(nudge) <= furthestNudge + 1e-3F;
}

/// Stiffness, damping and mass are multiples of the standard ones.
struct GlyphSpring {
    int a = 0;
    int b = 0;
    float stiffness = 1;
    float damping = 1;

    friend bool operator==(const GlyphSpring&, const GlyphSpring&) = default;
    static void fields(auto& s, auto& field) {
        field("a", s.a);
        field("b", s.b);
        field("stiffness", s.stiffness);
        field("damping", s.damping);
    }
    /// On the grid, whatever the nudges.
    float length() const { return distance(gridPosition(a), gridPosition(b)); }
};

/// A letter as its designer drew it.
struct Glyph {
    Genes genes = Genes::from([](Gene gene) { return geneTable[gene].isInLetters ? 0.5 : 0; });
    std::vector<GlyphSpring> strokes; ///< visible, and driven by the gait
    std::vector<GlyphSpring> braces;  ///< invisible and passive
    std::array<float, gridPoints> masses{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    Nudges nudges{};

    friend bool operator==(const Glyph&, const Glyph&) = default;
    static void fields(auto& s, auto& field) {
        field("genes", s.genes);
        field("strokes", s.strokes);
        field("braces", s.braces);
        field("masses", s.masses);
        field("nudges", s.nudges);
    }

    Vec2 placeOf(int point) const { return gridPosition(point) + nudges[point]; }

    /// Strokes, then braces.
    std::vector<GlyphSpring> springs() const;

    /// The grid points in use, in rising order.
    std::vector<int> points() const;

    bool isOnePiece() const;
};

} // namespace morpheme
