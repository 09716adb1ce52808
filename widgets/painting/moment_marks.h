#pragma once

#include "core/runtime/frame.h"

class QPainter;
class QRectF;

namespace morpheme {

/// A ring that spreads and fades round each of the frame's moments, with a word for what it is.
/// `largeness` multiplies the size of that word.
void paintMoments(QPainter& painter, const Frame& frame, const QRectF& exposed, float largeness);

} // namespace morpheme
