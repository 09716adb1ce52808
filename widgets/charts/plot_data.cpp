#include "widgets/charts/plot_data.h"

#include "core/files/csv.h"

#include <QLocale>

#include <cmath>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

/// An area stands for its thickness.
double valueOf(const PlotData::Curve& curve, qsizetype index) {
    return curve.points[index].y() - (curve.style == Style::Area ? curve.floor[index].y() : 0);
}

QString shortNumber(double value) {
    return QLocale().toString(value, 'f', value == std::round(value) ? 0 : 2);
}

qsizetype nearestIn(const PlotData::Curve& curve, QPointF place) {
    return std::ranges::min_element(curve.points, {},
                                    [&](QPointF point) {
                                        return std::hypot(
                                            point.x() - place.x(),
                                            curve.style == Style::Dots ? point.y() - place.y() : 0);
                                    }) -
           curve.points.begin();
}

} // namespace

std::string csvOf(const PlotData& data) {
    const double none = std::nan("");
    Csv csv;
    csv.text("series")
        .text(data.xTitle.toStdString())
        .text(data.yTitle.toStdString())
        .text("low")
        .text("high")
        .endRow();
    for (const PlotData::Curve& curve : data.curves) {
        for (qsizetype i = 0; i < curve.points.size(); ++i) {
            const bool band = curve.style == Style::Band;
            csv.text(curve.tags.value(i, curve.name).toStdString())
                .number(curve.points[i].x())
                .number(band ? none : valueOf(curve, i));
            csv.number(band ? curve.floor[i].y() : none)
                .number(band ? curve.points[i].y() : none)
                .endRow();
        }
    }
    for (const PlotData::Mark& mark : data.marks) {
        csv.text(mark.label.toStdString())
            .number(mark.x)
            .number(none)
            .number(none)
            .number(none)
            .endRow();
    }
    return csv.bytes();
}

QString readOut(const PlotData& data, QPointF place, double markReach) {
    QStringList lines;
    std::optional<double> x;
    for (const PlotData::Curve& curve : data.curves) {
        if (curve.points.isEmpty() || !curve.isListed()) {
            continue;
        }
        const qsizetype i = nearestIn(curve, place);
        const QPointF point = curve.points[i];
        if (curve.style == Style::Dots) {
            if (std::hypot(point.x() - place.x(), point.y() - place.y()) < 0.05) {
                lines << curve.tags.value(i) + ": " + shortNumber(point.x()) + ", " +
                             shortNumber(point.y());
            }
        } else if (!data.labelsInside ||
                   (place.y() >= curve.floor[i].y() && place.y() <= point.y())) {
            x = x.value_or(point.x());
            lines << curve.name + ": " + shortNumber(valueOf(curve, i));
        }
    }
    if (x) {
        lines.prepend(data.xTitle + ": " + shortNumber(*x));
    }
    for (const PlotData::Mark& mark : data.marks) {
        if (std::abs(mark.x - place.x()) < markReach) {
            lines << "▼ " + mark.label;
        }
    }
    return lines.join('\n');
}

} // namespace morpheme
