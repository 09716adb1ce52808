#pragma once

#include "core/terrain/furniture.h"

class QPainter;

namespace morpheme {

/// The soft shadow of something that stands `height` units above the desk.
void paintShadow(QPainter& painter, const Footprint& footprint, float height, float opacity = 1);

/// An obstacle, a hole or a ruler, with its shadow. Sugar and paper change, and are drawn
/// elsewhere.
void paintPiece(QPainter& painter, const Piece& piece);

} // namespace morpheme
