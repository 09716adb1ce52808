#pragma once

#include "core/base/enum_array.h"
#include "core/base/random.h"
#include "core/terrain/footprint.h"

#include <vector>

namespace morpheme {

inline constexpr std::size_t mostPieces = 10'000;

/// Those up to the fax machine block the way and the view.
enum class PieceKind : std::uint8_t {
    Mug,
    PenHolder,
    Pencil,
    Calculator,
    Stapler,
    Fax,
    Hole,
    Ruler,
    Sugar,
    Paper
};

inline constexpr std::array<std::string_view, 10> pieceKindNames{
    "mug", "pen_holder", "pencil", "calculator", "stapler",
    "fax", "hole",       "ruler",  "sugar",      "paper"};
constexpr Names namesOf(PieceKind /*any*/) {
    return pieceKindNames;
}

inline bool isSolid(PieceKind thing) {
    return thing <= PieceKind::Fax;
}

/// One thing on the desk, as a scenario lists it.
struct Piece {
    PieceKind thing = PieceKind::Mug;
    Vec2 at;
    float angle = 0; ///< degrees, clockwise; a mug spills this way
    Vec2 size;       ///< length along the angle, and width
    Vec2 spill;      ///< a mug's coffee: reach and width; 0 for an empty mug
    float depth = 1; ///< of that coffee; above 1 it is at full depth over a wider part

    friend bool operator==(const Piece&, const Piece&) = default;
    static void fields(auto& s, auto& field) {
        field("kind", s.thing);
        field("at", s.at);
        field("angle", s.angle);
        field("size", s.size);
        field("spill", s.spill);
        field("depth", s.depth);
    }
    Pose pose() const { return {at, direction(radians(angle))}; }
    Footprint footprint() const;
};

/// A piece of the usual size.
Piece pieceAt(PieceKind thing, Vec2 at, float angle = 0);

/// The area that the usual numbers of things suit.
inline constexpr float usualArea = 300 * 170;

/// Furniture to suit a desk's area: mugs in the corners first, and room to pass between things.
std::vector<Piece> scatterFurniture(Vec2 desk, Random random);

} // namespace morpheme
