#pragma once

#include <QImage>

#include <functional>

class QPainter;

namespace morpheme {

using Drawing = std::function<void(QPainter&)>;

/// With two pixels for each of `size`. The drawing must cover all of it.
QImage sharpPictureOf(QSize size, const Drawing& draw);
/// `resolution` is that of the screen for which its type was measured.
QByteArray svgOf(QSize size, int resolution, const Drawing& draw);

} // namespace morpheme
