#include "widgets/painting/coffee_and_sugar.h"

#include "widgets/painting/qt_conversions.h"

#include <QPainterPath>

namespace morpheme {
namespace {

/// A curve through the middles of the shore's segments, from one point of it to another.
QPainterPath shoreline(const Spill& spill, int first, int last, float inset) {
    const auto middle = [&](int i) {
        return pointOf(mix(spill.shore(i, inset), spill.shore(i + 1, inset), 0.5F));
    };
    QPainterPath path(middle(first));
    for (int i = first + 1; i < last; ++i) {
        path.quadTo(pointOf(spill.shore(i, inset)), middle(i));
    }
    return path;
}

} // namespace

QBrush coffeeBrush(const Spill& spill) {
    const Box box = spill.box().grown(4);
    const Vec2 size = box.high - box.low;
    const GridGeometry grid(size, std::max(size.x, size.y) / 128);
    QImage image(grid.columns, grid.rows, QImage::Format_RGB32);
    for (int cell = 0; cell < grid.count(); ++cell) {
        const float depth = spill.depthWhenFull(box.low + grid.centre(cell));
        // Light is absorbed on its way through, blue first.
        const auto through = [&](float rim, float deep, float rate) {
            return static_cast<int>(mix(deep, rim, std::exp(-rate * depth)));
        };
        // The lamp's reflection, a broad sheen.
        const Vec2 place = grid.centre(cell);
        const float sheen =
            0.11F *
            std::exp(-lengthSquared(Vec2{place.x / size.x - 0.42F, place.y / size.y - 0.4F} * 5));
        image.setPixelColor(
            cell % grid.columns, cell / grid.columns,
            blend(qRgb(through(186, 30, 2.6F), through(128, 18, 3.6F), through(66, 12, 4.6F)),
                  0xffe9c8, sheen));
    }
    QBrush brush(image);
    brush.setTransform(QTransform(grid.cell, 0, 0, grid.cell, box.low.x, box.low.y));
    return brush;
}

void paintSpill(QPainter& painter, const Spill& spill, const QBrush& brush) {
    const QPointF mug = pointOf(spill.shore(0, 1));
    QBrush shrunk = brush;
    shrunk.setTransform(brush.transform() * QTransform()
                                                .translate(mug.x(), mug.y())
                                                .scale(spill.level(), spill.level())
                                                .translate(-mug.x(), -mug.y()));
    QPainterPath pool = shoreline(spill, 0, Spill::shorePoints, 0);
    pool.closeSubpath();
    painter.setPen(roundPen(QColor(128, 76, 30, 200), 0.45));
    painter.setBrush(shrunk);
    painter.drawPath(pool);
    painter.strokePath(shoreline(spill, 14, 21, 0.03F), roundPen(QColor(255, 250, 235, 110), 0.7));
    painter.strokePath(shoreline(spill, 29, 33, 0.03F), roundPen(QColor(255, 250, 235, 70), 0.6));
}

void paintSugar(QPainter& painter, const SugarHeap& heap) {
    constexpr int side = SugarHeap::side;
    const auto height = [&](int x, int y) {
        return static_cast<float>(
            heap.heights()[std::clamp(y, 0, side - 1) * side + std::clamp(x, 0, side - 1)]);
    };
    // A trodden heap fills its square field, whose edge should not show.
    const auto rim = [&](int x, int y) {
        const Vec2 cell{static_cast<float>(x) + 0.5F, static_cast<float>(y) + 0.5F};
        return saturate(4 - 8 * distance(cell / side, {0.5F, 0.5F}));
    };
    QImage image(side, side, QImage::Format_ARGB32);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const float lit = 0.6F * (height(x + 1, y) - height(x - 1, y)) +
                              0.8F * (height(x, y + 1) - height(x, y - 1));
            image.setPixelColor(x, y,
                                faded(blend(0xb9b4c0, Qt::white, saturate(0.75F + 0.45F * lit)),
                                      saturate(2.5F * height(x, y)) * rim(x, y)));
        }
    }
    painter.drawImage(rectOf(heap.box()), image);

    // Grains, the same at every frame, wherever sugar lies.
    Random random(1, "grains");
    QPolygonF grains;
    const Box box = heap.box();
    for (int i = 0; i < 700; ++i) {
        const Vec2 place{random.uniform(box.low.x, box.high.x),
                         random.uniform(box.low.y, box.high.y)};
        if (heap.heightAt(place) > 0.01F &&
            2 * distance(place, (box.low + box.high) / 2) < box.high.x - box.low.x) {
            grains << pointOf(place);
        }
    }
    painter.setPen(QPen(Qt::white, 0.3));
    painter.drawPoints(grains);
    painter.setPen(QPen(QColor(120, 110, 130, 70), 0.25));
    painter.drawPoints(grains.translated(0.2, 0.3));
}

} // namespace morpheme
