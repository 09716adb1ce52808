#pragma once

#include "core/ecology/scenario/scenario.h"

// A piece of furniture, as a scenario file lists it.
namespace morpheme {

Vec2 readPlace(const Node& node);
Piece readPiece(const Node& node);
void writePiece(YamlWriter& out, const Piece& piece);

} // namespace morpheme
