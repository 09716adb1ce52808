#include "widgets/charts/clipping_device.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <optional>
#include <tuple>

namespace morpheme {
namespace {

/// The part of a line that lies in a box, if any does.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box) {
    double from = 0;
    double to = 1;
    for (const auto& [start, step, low, high] :
         {std::tuple(line.x1(), line.dx(), box.left(), box.right()),
          std::tuple(line.y1(), line.dy(), box.top(), box.bottom())}) {
        if (step != 0) {
            from = std::max(from, ((step > 0 ? low : high) - start) / step);
            to = std::min(to, ((step > 0 ? high : low) - start) / step);
        } else if (start < low || start > high) {
            return std::nullopt;
        }
    }
    return from <= to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

QPainterPath linesWithin(const QPainterPath& path, const QRectF& box) {
    QPainterPath kept;
    for (const QPolygonF& points : path.toSubpathPolygons()) {
        for (qsizetype i = 1; i < points.size(); ++i) {
            if (const auto part = partWithin({points[i - 1], points[i]}, box)) {
                if (kept.elementCount() == 0 || kept.currentPosition() != part->p1()) {
                    kept.moveTo(part->p1());
                }
                kept.lineTo(part->p2());
            }
        }
    }
    return kept;
}

class ClippingEngine final : public QPaintEngine {
public:
    explicit ClippingEngine(QPainter& target) : QPaintEngine(AllFeatures), target_(target) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    /// Each drawing takes what it needs from the painter.
    void updateState(const QPaintEngineState& /*state*/) override {}

    void drawPath(const QPainterPath& path) override { draw(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        draw(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawTextItem(const QPointF& place, const QTextItem& text) override {
        const QRectF box(place.x(), place.y() - text.ascent(), text.width(), text.ascent());
        if (!painter()->hasClipping() || painter()->clipBoundingRect().intersects(box)) {
            prepare();
            target_.setFont(text.font());
            target_.drawText(place, text.text());
        }
    }

    void drawPixmap(const QRectF& box, const QPixmap& picture, const QRectF& part) override {
        prepare();
        target_.drawPixmap(box, picture, part);
    }

private:
    void prepare() {
        target_.setTransform(painter()->combinedTransform());
        target_.setOpacity(painter()->opacity());
        target_.setPen(painter()->pen());
    }

    void draw(const QPainterPath& path, const QBrush& brush) {
        prepare();
        const QRectF clip = painter()->clipBoundingRect();
        const QRectF bounds = path.controlPointRect();
        if (!painter()->hasClipping() ||
            (clip.contains(bounds.topLeft()) && clip.contains(bounds.bottomRight()))) {
            target_.setBrush(brush);
            target_.drawPath(path);
            return;
        }
        if (brush.style() != Qt::NoBrush) {
            QPainterPath box;
            box.addRect(clip);
            target_.fillPath(path.intersected(box), brush);
        }
        if (painter()->pen().style() != Qt::NoPen) {
            target_.strokePath(linesWithin(path, clip), painter()->pen());
        }
    }

    QPainter& target_;
};

} // namespace

ClippingDevice::ClippingDevice(QPainter& target)
    : target_(*target.device()), engine_(std::make_unique<ClippingEngine>(target)) {}

ClippingDevice::~ClippingDevice() = default;

int ClippingDevice::metric(PaintDeviceMetric which) const {
    switch (which) {
    case PdmWidth:
        return target_.width();
    case PdmHeight:
        return target_.height();
    case PdmDepth:
        return target_.depth();
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return target_.logicalDpiX();
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    default:
        return 1;
    }
}

} // namespace morpheme
