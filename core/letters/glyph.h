#pragma once

#include "core/base/geometry.h"

#include <array>
#include <cstdint>
#include <string_view>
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

/// Each 0 to 1. A letter has no mass gene: that comes from the length of the word.
struct Genes {
    float mass = 0;
    float land = 0;
    float carnivore = 0;
    float attack = 0;

    friend bool operator==(const Genes&, const Genes&) = default;
    static void fields(auto& s, auto& field) {
        field("mass", s.mass);
        field("land", s.land);
        field("carnivore", s.carnivore);
        field("attack", s.attack);
    }
    std::array<float, 4> values() const { return {mass, land, carnivore, attack}; }
};

inline constexpr std::array<std::string_view, 4> geneNames{"mass", "land", "carnivore", "attack"};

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
    float length() const { return distance(gridPosition(a), gridPosition(b)); }
};

/// A letter as its designer drew it.
struct Glyph {
    Genes genes{0, 0.5F, 0.5F, 0.5F};
    std::vector<GlyphSpring> strokes; ///< visible, and driven by the gait
    std::vector<GlyphSpring> braces;  ///< invisible and passive
    std::array<float, gridPoints> masses{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};

    friend bool operator==(const Glyph&, const Glyph&) = default;
    static void fields(auto& s, auto& field) {
        field("genes", s.genes);
        field("strokes", s.strokes);
        field("braces", s.braces);
        field("masses", s.masses);
    }

    /// Strokes, then braces.
    std::vector<GlyphSpring> springs() const;

    /// The grid points in use, in rising order.
    std::vector<int> points() const;

    bool isOnePiece() const;
};

} // namespace morpheme
