#include "widgets/painting/furniture.h"

#include "widgets/painting/qt_conversions.h"

#include <QPainterPath>

// Each thing is drawn at its usual size, centred and lying along x; paintPiece stretches it.
namespace morpheme {
namespace {

QBrush shaded(double top, double bottom, QRgb light, QRgb dark) {
    QLinearGradient gradient(0, top, 0, bottom);
    gradient.setStops({{0, light}, {1, dark}});
    return gradient;
}

void slab(QPainter& painter, const QRectF& rect, double rounding, const QBrush& brush) {
    painter.setBrush(brush);
    painter.drawRoundedRect(rect, rounding, rounding);
}

void disc(QPainter& painter, QPointF centre, double radius, const QBrush& brush) {
    painter.setBrush(brush);
    painter.drawEllipse(centre, radius, radius);
}

void paintMug(QPainter& painter, bool full) {
    painter.setPen(roundPen(0x1f6f78, 1.9));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(-2.4, -11.4, 4.8, 6), 2, 2);
    painter.setPen(Qt::NoPen);
    disc(painter, {}, 8, shaded(-8, 8, 0x3a9ba5, 0x17565e));
    disc(painter, {}, 7, shaded(-7, 7, 0xd5d0c6, 0xffffff));
    if (full) {
        disc(painter, {0.3, 0}, 5.7, QColor(0xa9713c));
        disc(painter, {0.3, 0}, 5.2, shaded(-5, 5, 0x24120a, 0x4a2813));
        painter.setPen(roundPen(QColor(255, 255, 255, 90), 0.5));
        painter.drawArc(QRectF(-3.6, -3.9, 7.8, 7.8), 100 * 16, 55 * 16);
    }
}

void paintPenHolder(QPainter& painter) {
    disc(painter, {}, 6, shaded(-6, 6, 0xb9bfc7, 0x5c636d));
    disc(painter, {}, 5.2, shaded(-5, 5, 0x14161a, 0x3b4048));
    constexpr std::array<QRgb, 5> barrels{0xd64533, 0x2d6cc0, 0xf0b429, 0x3a9b5c, 0xeeeeee};
    for (std::size_t i = 0; i < barrels.size(); ++i) {
        const Vec2 way = direction(1.2F * static_cast<float>(i) + 0.4F);
        painter.setPen(roundPen(barrels[i], 1.3));
        painter.drawLine(pointOf(rightOf(way) * 1.3F), pointOf(way * 6.2F));
        painter.setPen(roundPen(QColor(barrels[i]).darker(170), 1.5));
        painter.drawLine(pointOf(way * 6.1F), pointOf(way * 7));
    }
}

void paintPencil(QPainter& painter) {
    slab(painter, {-18, -1.5, 4, 3}, 0.9, QColor(0xe98b92));
    slab(painter, {-15.6, -1.55, 2.4, 3.1}, 0, shaded(-1.5, 1.5, 0xe8ebee, 0x858c94));
    constexpr std::array<QRgb, 3> facets{0xffd451, 0xf5b81c, 0xd2900a};
    for (std::size_t i = 0; i < facets.size(); ++i) {
        slab(painter, {-13.2, static_cast<double>(i) - 1.5, 26.7, 1.03}, 0, QColor(facets[i]));
    }
    painter.setBrush(QColor(0xc99a62));
    painter.drawPolygon(QPolygonF({{13.4, -1.5}, {18, 0}, {13.4, 1.5}}));
    painter.setBrush(QColor(0x2b2b30));
    painter.drawPolygon(QPolygonF({{16.2, -0.6}, {18.2, 0}, {16.2, 0.6}}));
}

void paintKeys(QPainter& painter, const QRectF& pad, int columns, int rows, QRgb plain, QRgb last) {
    const QSizeF key(pad.width() / columns, pad.height() / rows);
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const QRectF cell(pad.topLeft() + QPointF(column * key.width(), row * key.height()),
                              key);
            slab(painter, cell.adjusted(0.3, 0.3, -0.3, -0.3), 0.5,
                 QColor(column == columns - 1 ? last : plain));
        }
    }
}

void paintCalculator(QPainter& painter) {
    slab(painter, {-8, -12, 16, 24}, 1.4, shaded(-12, 12, 0x4b525c, 0x292d34));
    slab(painter, {-6.5, -10.4, 13, 4.8}, 0.5, shaded(-10, -6, 0x9fb08e, 0xc4d3b2));
    paintKeys(painter, {-6.8, -4.4, 13.6, 15.2}, 4, 5, 0xdfe2e6, 0xef8f35);
    painter.setPen(roundPen(0x26301f, 0.35));
    painter.drawPolyline(QPolygonF({{0.8, -9.4}, {0.8, -8}, {2.4, -8}, {2.4, -9.4}, {2.4, -6.6}}));
    painter.drawPolyline(
        QPolygonF({{3.6, -9.4}, {5.2, -9.4}, {5.2, -8}, {3.6, -8}, {3.6, -6.6}, {5.2, -6.6}}));
}

void paintStapler(QPainter& painter) {
    slab(painter, {-12, -3.5, 24, 7}, 3, shaded(-3.5, 3.5, 0x41454c, 0x1c1e22));
    slab(painter, {3, -2, 8, 4}, 0.7, shaded(-2, 2, 0xf1f3f5, 0x8d949c));
    slab(painter, {-10.6, -3.9, 1.6, 7.8}, 0.5, QColor(0xb4bac1));
    slab(painter, {-11.4, -2.8, 19.4, 5.2}, 2.2, shaded(-2.8, 2.4, 0xe6473c, 0x8f1a15));
    slab(painter, {-8, -1.9, 13, 0.8}, 0.4, QColor(255, 255, 255, 120));
    slab(painter, {9, -1.1, 0.5, 2.2}, 0.2, QColor(0x33363b));
}

void paintFax(QPainter& painter) {
    slab(painter, {-16, -12, 32, 24}, 2, shaded(-12, 12, 0xe6e3da, 0xb9b5aa));
    slab(painter, {-6.5, -11, 21, 9}, 0.6, QColor(0x55585e));
    slab(painter, {-4.5, -12.8, 17, 9.3}, 0.2, shaded(-13, -3, 0xffffff, 0xdcdcd8));
    for (const double y : {-10.6, -8.6, -6.6}) {
        slab(painter, {-2.8, y, 13.6, 0.25}, 0, QColor(0x8fb4dc));
    }
    slab(painter, {-13.6, -8, 3.6, 16}, 1, shaded(-8, 8, 0x50545b, 0x33363b));
    for (const double y : {-10.6, 5.0}) {
        slab(painter, {-14.8, y, 6, 5.6}, 2, QColor(0x3c3f45));
    }
    slab(painter, {-6.2, 0.3, 9, 3.4}, 0.4, QColor(0x9fb08e));
    paintKeys(painter, {4.6, -0.2, 9.6, 10.8}, 3, 4, 0x6b6f76, 0x6b6f76);
    disc(painter, {-3.8, 7.6}, 1.7, QColor(0x3a9b5c));
    disc(painter, {0.6, 7.6}, 1.3, QColor(0xd64533));
}

void paintRuler(QPainter& painter, Vec2 size) {
    const QRectF rect = centred(size);
    painter.setPen(roundPen(0x8c959e, 0.2));
    slab(painter, rect, 0.7, shaded(rect.top(), rect.bottom(), 0xf4f6f8, 0xc3cad1));
    painter.setPen(QPen(QColor(0x39414a), 0.16));
    for (int mark = 0; mark < static_cast<int>(size.x) - 2; ++mark) {
        const double x = rect.left() + 1.5 + mark;
        const double tick = 1.1 + (mark % 5 == 0 ? 0.8 : 0) + (mark % 10 == 0 ? 0.9 : 0);
        painter.drawLine(QPointF(x, rect.top()),
                         QPointF(x, rect.top() + std::min(tick, rect.height() / 2)));
    }
}

/// Gnawed all round, but never by so much that a creature would seem to stand on air.
void paintHole(QPainter& painter, const Piece& piece) {
    const Footprint shape{{}, piece.footprint().half, piece.footprint().rounding};
    Random random(Hash().add(piece.at).value(), "gnawing");
    const int count = std::clamp(static_cast<int>(piece.size.x + piece.size.y), 16, 600);
    const float wide = shape.half.x + shape.rounding;
    const float high = shape.half.y + shape.rounding;
    QPolygonF rim;
    for (int i = 0; i < count; ++i) {
        const Vec2 way = direction(tau * static_cast<float>(i) / static_cast<float>(count));
        const Vec2 far =
            Vec2{way.x * wide, way.y * high} / std::max(std::abs(way.x), std::abs(way.y));
        const Footprint::Gap gap = shape.gapTo(far);
        rim << pointOf(far - gap.outward * (gap.distance + random.uniform(0, 0.9F)));
    }
    painter.setPen(roundPen(0xf3e2bd, 2));
    painter.drawPolygon(rim);
    painter.setPen(roundPen(0x86592c, 0.9));
    painter.setBrush(shaded(-high, high, 0x0b0705, 0x2e1c0e));
    painter.drawPolygon(rim);
}

} // namespace

void paintShadow(QPainter& painter, const Footprint& footprint, float height, float opacity) {
    const int layers = zoomOf(painter) < 2 ? 1 : 4;
    const ScopedPainterPose placed(
        painter, {footprint.pose.position + Vec2{0.35F, 0.5F} * height, footprint.pose.rotation});
    painter.setPen(Qt::NoPen);
    for (int layer = 0; layer < layers; ++layer) {
        const float reach = footprint.rounding + 0.14F * height * static_cast<float>(layer);
        slab(painter, centred((footprint.half + Vec2{reach, reach}) * 2), reach,
             faded(QColor(50, 25, 5), 0.3F * opacity / static_cast<float>(layers)));
    }
}

void paintPiece(QPainter& painter, const Piece& piece) {
    constexpr EnumArray<PieceKind, float> heights{
        {{4.5F, 4.5F, 1.2F, 1.8F, 2.6F, 4, 0, 0.7F, 0, 0}}};
    if (heights[piece.thing] > 0) {
        paintShadow(painter, piece.footprint(), heights[piece.thing]);
    }
    const ScopedPainterPose placed(painter, piece.pose());
    painter.setPen(Qt::NoPen);
    if (isSolid(piece.thing)) {
        const Vec2 usual = pieceAt(piece.thing, {}).size;
        painter.scale(piece.size.x / usual.x, piece.size.y / usual.y);
    }
    switch (piece.thing) {
    case PieceKind::Mug:
        paintMug(painter, piece.spill.x > 0);
        break;
    case PieceKind::PenHolder:
        paintPenHolder(painter);
        break;
    case PieceKind::Pencil:
        paintPencil(painter);
        break;
    case PieceKind::Calculator:
        paintCalculator(painter);
        break;
    case PieceKind::Stapler:
        paintStapler(painter);
        break;
    case PieceKind::Fax:
        paintFax(painter);
        break;
    case PieceKind::Hole:
        paintHole(painter, piece);
        break;
    case PieceKind::Ruler:
        paintRuler(painter, piece.size);
        break;
    case PieceKind::Sugar:
    case PieceKind::Paper:
        break;
    }
}

} // namespace morpheme
