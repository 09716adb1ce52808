#pragma once

#include "widgets/painting/desk_painter.h"

namespace morpheme {

/// Says what the colours on the desk mean, in the bottom left corner of `area`. The painter works
/// in pixels.
void paintLegend(QPainter& painter, const QRectF& area, const Frame& frame, const DeskStyle& style);

} // namespace morpheme
