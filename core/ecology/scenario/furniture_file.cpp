#include "core/ecology/scenario/furniture_file.h"

namespace morpheme {
namespace {

Vec2 readPair(const Node& node, Range range, std::string_view form) {
    const auto [x, y] = node.numbers<2>(range, form);
    return {x, y};
}

} // namespace

Vec2 readPlace(const Node& node) {
    return readPair(node, {0, largestDesk}, "[x, y]");
}

Piece readPiece(const Node& node) {
    node.allowOnly({"kind", "at", "angle", "size", "spill", "depth"});
    const auto thing = static_cast<PieceKind>(node.require("kind").choice(pieceKindNames, "kind"));
    Piece piece = pieceAt(thing, readPlace(node.require("at")));
    if (const auto angle = node.find("angle")) {
        piece.angle = static_cast<float>(angle->number({-360, 360}));
    }
    if (const auto size = node.find("size")) {
        piece.size = readPair(*size, sizeRangeOf(thing), phrase("[length, width]"));
    }
    for (const std::string_view key : {"spill", "depth"}) {
        if (const auto value = node.find(key); value && thing != PieceKind::Mug) {
            value->fail(phrase("only a mug has a %1; remove the key", inQuotes(key)));
        }
    }
    if (const auto spill = node.find("spill")) {
        piece.spill = readPair(*spill, {0, largestDesk}, phrase("[reach, width]"));
    }
    if (const auto depth = node.find("depth")) {
        piece.depth = static_cast<float>(depth->number(depthRange));
    }
    return piece;
}

void writePiece(YamlWriter& out, const Piece& piece) {
    out.map(YamlWriter::Style::Flow, [&] {
        out.key("kind").text(nameOf(piece.thing)).key("at").numbers({piece.at.x, piece.at.y});
        out.key("angle").number(piece.angle).key("size").numbers({piece.size.x, piece.size.y});
        if (piece.thing == PieceKind::Mug) {
            out.key("spill")
                .numbers({piece.spill.x, piece.spill.y})
                .key("depth")
                .number(piece.depth);
        }
    });
}

} // namespace morpheme
