#include "widgets/charts/plot_series.h"

#include "core/base/lists.h"
#include "widgets/painting/qt_conversions.h"

#include <QAreaSeries>
#include <QChart>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>

namespace morpheme {

namespace {

using Style = PlotData::Curve::Style;

/// The points are the middles of two or more bars' tops, evenly spaced.
QList<QPointF> outlineOfBars(const QList<QPointF>& points) {
    const double half = 0.44 * (points[1].x() - points[0].x());
    QList<QPointF> outline;
    for (const QPointF& top : points) {
        outline << QPointF(top.x() - half, 0) << top - QPointF(half, 0) << top + QPointF(half, 0)
                << QPointF(top.x() + half, 0);
    }
    return outline;
}

} // namespace

QAbstractSeries* newSeries(Style style) {
    if (style == Style::Dots) {
        return new QScatterSeries;
    }
    if (style == Style::Line || style == Style::Dashed) {
        return new QLineSeries;
    }
    auto* const area = new QAreaSeries;
    area->setUpperSeries(new QLineSeries(area));
    area->setLowerSeries(new QLineSeries(area));
    return area;
}

void fill(QAbstractSeries& series, const PlotData::Curve& curve) {
    series.setName(curve.name.toHtmlEscaped());
    if (auto* const area = qobject_cast<QAreaSeries*>(&series)) {
        area->setPen(Qt::NoPen);
        area->setBrush(curve.style == Style::Band ? faded(curve.colour, 0.16F) : curve.colour);
        const QList<QPointF> top =
            curve.style == Style::Bars ? outlineOfBars(curve.points) : curve.points;
        area->lowerSeries()->replace(curve.style == Style::Bars ? QList{top.front(), top.back()}
                                                                : curve.floor);
        area->upperSeries()->replace(top);
    } else if (auto* const dots = qobject_cast<QScatterSeries*>(&series)) {
        dots->setMarkerSize(9);
        dots->setPen(QPen(curve.colour, 1));
        dots->setBrush(faded(curve.colour, 0.6F));
        dots->replace(curve.points);
    } else if (auto* const line = qobject_cast<QLineSeries*>(&series)) {
        line->setPen(curve.style == Style::Line
                         ? QPen(curve.colour, 2)
                         : QPen(faded(curve.colour, 0.7F), 1.3, Qt::DashLine));
        line->replace(curve.points);
    }
    series.chart()->legend()->markers(&series).front()->setVisible(curve.isListed());
}

void paintAreaNames(QPainter& painter, const PlotData& data,
                    const std::function<QPointF(QPointF)>& pixelOf, double end) {
    const QRectF room =
        painter.clipBoundingRect().intersected({pixelOf({0, 1e6}), pixelOf({end, 0})});
    const QFontMetrics metrics = painter.fontMetrics();
    std::vector<QRectF> taken;
    for (const PlotData::Curve& curve : data.curves) {
        QRectF best;
        double thickest = 0.55 * metrics.height();
        for (qsizetype i = 0; i < curve.floor.size(); ++i) {
            const QPointF top = pixelOf(curve.points[i]);
            const QPointF bottom = pixelOf(curve.floor[i]);
            QRectF label(0, 0, metrics.horizontalAdvance(curve.name) + 8, metrics.capHeight() + 2);
            label.moveCenter((top + bottom) / 2);
            if (bottom.y() - top.y() > thickest && room.adjusted(0, -3, 0, 3).contains(label) &&
                std::ranges::none_of(
                    taken, [&](const QRectF& other) { return other.intersects(label); })) {
                thickest = bottom.y() - top.y();
                best = label;
            }
        }
        if (!best.isNull()) {
            taken.push_back(best);
            painter.setPen(qGray(curve.colour.rgb()) > 140 ? Qt::black : Qt::white);
            painter.drawText(best, Qt::AlignCenter | Qt::TextDontClip, curve.name);
        }
    }
}

void paintMarks(QPainter& painter, const std::vector<PlotData::Mark>& marks, const QRectF& area,
                const std::function<double(double)>& pixelOf, const QPalette& palette) {
    const QColor text = palette.color(QPalette::Text);
    double free = area.right();
    for (const PlotData::Mark& mark : Reversed(marks)) {
        const double x = pixelOf(mark.x);
        if (x < area.left() || x > area.right() + 1) {
            continue;
        }
        painter.setPen(QPen(faded(text, 0.45F), 1, Qt::DotLine));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(Qt::NoPen);
        painter.setBrush(text);
        painter.drawPolygon(
            QPolygonF({{x - 4, area.top()}, {x + 4, area.top()}, {x, area.top() + 7}}));

        QRectF label(x + 5, area.top(), painter.fontMetrics().horizontalAdvance(mark.label) + 6,
                     painter.fontMetrics().height());
        if (label.right() > area.right()) {
            label.moveRight(x - 5);
        }
        if (label.right() <= free) {
            painter.fillRect(label, faded(palette.base().color(), 0.8F));
            painter.setPen(text);
            painter.drawText(label, Qt::AlignCenter, mark.label);
            free = label.left();
        }
        free = std::min(free, x - 4);
    }
}

} // namespace morpheme
