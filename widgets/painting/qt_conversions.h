#pragma once

#include "core/base/grid.h"
#include "core/letters/alphabet.h"

#include <QColor>
#include <QPainter>
#include <QRectF>
#include <QTransform>

// The core's values as Qt draws them. Painters work in grid units.
namespace morpheme {

inline QPointF pointOf(Vec2 point) {
    return {point.x, point.y};
}
inline Vec2 vectorOf(QPointF point) {
    return {static_cast<float>(point.x()), static_cast<float>(point.y())};
}
inline QRectF rectOf(const Box& box) {
    return {pointOf(box.low), pointOf(box.high)};
}
inline QRectF centred(Vec2 size) {
    return {pointOf(size / -2), pointOf(size / 2)};
}
inline QString textOf(const Word& word) {
    return QString::fromStdString(spelling(word));
}

inline QTransform transformOf(const Pose& pose) {
    return {pose.rotation.x, pose.rotation.y, -pose.rotation.y,
            pose.rotation.x, pose.position.x, pose.position.y};
}

inline QColor blend(const QColor& a, const QColor& b, float t) {
    return QColor::fromRgbF(mix(a.redF(), b.redF(), t), mix(a.greenF(), b.greenF(), t),
                            mix(a.blueF(), b.blueF(), t), mix(a.alphaF(), b.alphaF(), t));
}

inline QColor faded(QColor colour, float opacity) {
    colour.setAlphaF(saturate(opacity));
    return colour;
}

inline QPen roundPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

/// Pixels for each grid unit.
inline float zoomOf(const QPainter& painter) {
    return static_cast<float>(std::sqrt(std::abs(painter.worldTransform().determinant())));
}

/// Scales and moves the painter so that `box` fills as much of `rect` as it can.
inline void fit(QPainter& painter, const Box& box, const QRectF& rect) {
    const QRectF source = rectOf(box);
    const double zoom = std::min(rect.width() / source.width(), rect.height() / source.height());
    painter.translate(rect.center());
    painter.scale(zoom, zoom);
    painter.translate(-source.center());
}

/// Restores a painter at the end of a scope, having moved it to a pose meanwhile.
class ScopedPainterPose {
public:
    explicit ScopedPainterPose(QPainter& painter, const Pose& pose = {}) : painter_(painter) {
        painter.save();
        painter.setTransform(transformOf(pose), true);
    }
    ~ScopedPainterPose() { painter_.restore(); }
    ScopedPainterPose(const ScopedPainterPose&) = delete;
    ScopedPainterPose& operator=(const ScopedPainterPose&) = delete;

private:
    QPainter& painter_;
};

} // namespace morpheme
