#pragma once

#include "core/base/grid.h"

#include <QColor>
#include <QImage>
#include <QTransform>

#include <vector>

class QPainter;

namespace morpheme {

/// Draws strokes with round ends straight into a picture. QPainter takes several times as long over
/// them, and an edge would double that; here ink, edge and shadow all come from one field of
/// distances.
class StrokeRasterizer {
public:
    struct Look {
        QColor ink;
        QColor edge = Qt::transparent;
        float edgeWidth = 0; ///< grid units
        Vec2 shadow;         ///< its offset, down and to the right; 0 for none
    };

    /// The picture has 32 opaque bits a pixel, and `view` only scales and moves. With `vectors`,
    /// the strokes go to that as lines, in the picture's pixels.
    StrokeRasterizer(QImage& picture, const QTransform& view, QPainter* vectors = nullptr);

    float zoom() const { return zoom_; }
    void stroke(Vec2 from, Vec2 to, float width);
    /// At once, for what is smaller than a pixel or two. `area` is that of its ink, in square
    /// units.
    void speck(Vec2 at, float area, QRgb ink);
    /// Draws the strokes since the last call, as one shape.
    void lay(const Look& look);

private:
    struct Stroke {
        Vec2 from;
        Vec2 to;
        float radius;
    };

    QRect pixelsOf(const Box& box) const;
    void measure(const Stroke& stroke, const QRect& area, float margin);

    void layAsVectors(const Look& look);

    QImage& picture_;
    QPainter* vectors_;
    float zoom_;
    Vec2 offset_;
    std::vector<Stroke> strokes_; ///< in pixels
    std::vector<float> field_;    ///< how far outside the shape each pixel is
};

} // namespace morpheme
