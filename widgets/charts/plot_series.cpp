#include "widgets/charts/plot_series.h"

#include "widgets/painting/qt_conversions.h"

#include <QAreaSeries>
#include <QLineSeries>
#include <QPainterPath>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

/// The points are the middles of the bars' tops, evenly spaced.
QList<QPointF> outlineOfBars(const PlotData::Curve& bars) {
    const double half = halfBar(bars);
    QList<QPointF> outline;
    for (const QPointF& top : bars.points) {
        outline << QPointF(top.x() - half, 0) << top - QPointF(half, 0) << top + QPointF(half, 0)
                << QPointF(top.x() + half, 0);
    }
    return outline;
}

double dotRadius(const PlotData& data, const PlotData::Curve& curve, double scale) {
    constexpr qsizetype many = 60;
    const double usual = curve.points.size() > many ? 2.8 : 4.5;
    return scale * (data.diagram ? 7 : usual);
}

/// Whether any of an area lies in a rectangle of values, however thin it is there.
bool crosses(const PlotData::Curve& area, const QRectF& values) {
    for (qsizetype i = 1; i < area.floor.size(); ++i) {
        const bool thick =
            area.points[i] != area.floor[i] || area.points[i - 1] != area.floor[i - 1];
        if (thick && area.points[i].x() >= values.left() &&
            area.points[i - 1].x() <= values.right() &&
            std::max(area.points[i].y(), area.points[i - 1].y()) > values.top() &&
            std::min(area.floor[i].y(), area.floor[i - 1].y()) < values.bottom()) {
            return true;
        }
    }
    return false;
}

bool liesIn(const QRectF& pixels, const PlotData& data, std::size_t area,
            const QTransform& toValues) {
    constexpr int steps = 4;
    const QRectF values = toValues.mapRect(pixels);
    for (int i = 0; i <= steps; ++i) {
        const double x = values.left() + values.width() * i / steps;
        if (areaAt(data, {x, values.top()}) != area || areaAt(data, {x, values.bottom()}) != area) {
            return false;
        }
    }
    return std::ranges::none_of(
        std::span(data.curves).subspan(area + 1),
        [&](const PlotData::Curve& later) { return crosses(later, values); });
}

} // namespace

QAbstractSeries* newSeries(Style style) {
    if (style == Style::Dots || style == Style::Squares || style == Style::Thin ||
        style == Style::Strokes) {
        return nullptr;
    }
    if (style == Style::Line || style == Style::Dashed || style == Style::Theory) {
        return new QLineSeries;
    }
    auto* const area = new QAreaSeries;
    area->setUpperSeries(new QLineSeries(area));
    area->setLowerSeries(new QLineSeries(area));
    return area;
}

void fill(QAbstractSeries& series, const PlotData::Curve& curve, double scale) {
    if (auto* const area = qobject_cast<QAreaSeries*>(&series)) {
        const bool bars = curve.style == Style::Bars && !curve.points.isEmpty();
        const QList<QPointF> top = bars ? outlineOfBars(curve) : curve.points;
        area->setPen(Qt::NoPen);
        area->setBrush(curve.style == Style::Band ? faded(curve.colour, 0.16F) : curve.colour);
        area->lowerSeries()->replace(bars ? QList{top.front(), top.back()} : curve.floor);
        area->upperSeries()->replace(top);
    } else if (auto* const line = qobject_cast<QLineSeries*>(&series)) {
        QPen pen(curve.colour, (curve.bold ? 3.5 : 2) * scale,
                 curve.style == Style::Line ? Qt::SolidLine : Qt::DashLine);
        if (curve.style == Style::Dashed) {
            pen = QPen(faded(curve.colour, 0.7F), 1.3 * scale, Qt::DashLine);
        }
        line->setPen(pen);
        line->replace(curve.points);
    }
}

void paintThinLines(QPainter& painter, const PlotData& data, const QTransform& toPixels) {
    for (const PlotData::Curve& curve : data.curves) {
        if (curve.style == Style::Thin) {
            painter.setPen(QPen(faded(curve.colour, data.diagram ? 1 : 0.45F), 1));
            painter.drawPolyline(toPixels.map(QPolygonF(curve.points)));
        } else if (curve.style == Style::Strokes) {
            // As one shape, or pale ink would darken where strokes meet.
            QPainterPath path;
            for (qsizetype i = 1; i < curve.points.size(); i += 2) {
                path.moveTo(toPixels.map(curve.points[i - 1]));
                path.lineTo(toPixels.map(curve.points[i]));
            }
            painter.strokePath(path,
                               roundPen(curve.colour, std::max(1.0, curve.width * toPixels.m11())));
        }
    }
}

void paintDots(QPainter& painter, const PlotData& data, const QTransform& toPixels, double scale) {
    painter.setPen(Qt::NoPen);
    for (const PlotData::Curve& curve : data.curves) {
        const double radius = dotRadius(data, curve, scale);
        const bool solid = data.diagram || !data.categories.isEmpty();
        painter.setBrush(solid ? curve.colour : faded(curve.colour, 0.65F));
        for (qsizetype i = 0; curve.isMarkers() && i < curve.points.size(); ++i) {
            const QRectF box(toPixels.map(curve.points[i]) - QPointF(radius, radius),
                             QSizeF(2 * radius, 2 * radius));
            curve.style == Style::Dots ? painter.drawEllipse(box) : painter.drawRect(box);
        }
    }
}

void paintTexts(QPainter& painter, const PlotData& data, const QTransform& toPixels, double scale) {
    const double gap = 10 * scale;
    for (const PlotData::Text& text : data.texts) {
        const QPointF at = toPixels.map(text.at);
        QRectF box = painter.fontMetrics().boundingRect({}, Qt::AlignCenter, text.text);
        box.moveCenter(at);
        if (text.side.testFlag(Qt::AlignLeft)) {
            box.moveRight(at.x() - gap);
        } else if (text.side.testFlag(Qt::AlignRight)) {
            box.moveLeft(at.x() + gap);
        }
        if (text.side.testFlag(Qt::AlignTop)) {
            box.moveBottom(at.y() - gap / 3);
        } else if (text.side.testFlag(Qt::AlignBottom)) {
            box.moveTop(at.y() + gap / 3);
        }
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text.text);
    }
}

void paintAreaNames(QPainter& painter, const PlotData& data, const QTransform& toPixels,
                    const QRectF& room) {
    constexpr qsizetype tries = 24; // along each area
    const QFontMetrics metrics = painter.fontMetrics();
    const QTransform toValues = toPixels.inverted();
    for (std::size_t area = 0; area < data.curves.size(); ++area) {
        const PlotData::Curve& curve = data.curves[area];
        QRectF label(0, 0, metrics.horizontalAdvance(curve.name) + 4, metrics.capHeight() + 3);
        QRectF best;
        double thickest = label.height();
        for (qsizetype i = 0; curve.style == Style::Area && i < curve.floor.size();
             i += 1 + curve.floor.size() / tries) {
            const QPointF floor = toPixels.map(curve.floor[i]);
            const double whole = floor.y() - toPixels.map(curve.points[i]).y();
            // An area that others lie in has half of its own share below them.
            const double own = curve.values.isEmpty() ? whole : -toPixels.m22() * curve.values[i];
            const double thickness = own < whole - 1 ? own / 2 : whole;
            label.moveCenter(floor - QPointF(0, thickness / 2));
            if (thickness > thickest && room.contains(label) &&
                liesIn(label, data, area, toValues)) {
                thickest = thickness;
                best = label;
            }
        }
        if (!best.isNull()) {
            painter.setPen(qGray(curve.colour.rgb()) > 140 ? Qt::black : Qt::white);
            painter.drawText(best, Qt::AlignCenter | Qt::TextDontClip, curve.name);
        }
    }
}

void paintHighlight(QPainter& painter, const PlotData& data, PlotPart part,
                    const QTransform& toPixels, double scale) {
    const PlotData::Curve& curve = data.curves[part.curve];
    QPainterPath path;
    if (curve.isMarkers() || curve.style == Style::Bars) {
        const double radius = dotRadius(data, curve, scale) + 3;
        for (qsizetype i = 0; i < curve.points.size(); ++i) {
            const QPointF half(halfBar(curve), 0);
            const QPointF point = curve.points[i];
            if (part.point.value_or(i) == i && curve.isMarkers()) {
                path.addEllipse(toPixels.map(point), radius, radius);
            } else if (part.point.value_or(i) == i) {
                path.addRect(toPixels.mapRect(QRectF(point - half, QPointF(point.x(), 0) + half)));
            }
        }
    } else {
        QPolygonF outline(curve.points);
        std::reverse_copy(curve.floor.begin(), curve.floor.end(), std::back_inserter(outline));
        path.addPolygon(toPixels.map(outline));
    }
    const bool line = curve.style == Style::Line;
    painter.strokePath(path, QPen(QColor(0xffd60a), (line ? 7 : 3) * scale));
    if (line) {
        painter.strokePath(path, QPen(curve.colour, 2.5 * scale));
    }
}

} // namespace morpheme
