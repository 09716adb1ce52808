#include "widgets/charts/plot_data.h"

#include "core/files/csv.h"

#include <QLocale>

#include <cmath>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

/// An area stands for its thickness.
double valueOf(const PlotData::Curve& curve, qsizetype index) {
    if (!curve.values.isEmpty()) {
        return curve.values[index];
    }
    return curve.points[index].y() - (curve.style == Style::Area ? curve.floor[index].y() : 0);
}

QString nameAt(const PlotData::Curve& curve, qsizetype index) {
    return curve.style == Style::Line ? curve.tags.value(index, curve.name) : curve.name;
}

QString shortNumber(double value) {
    return QLocale().toString(value, 'f',
                              value == std::round(value) ? 0 : 2 + (std::abs(value) < 0.1 ? 1 : 0));
}

/// How far apart two places are, in units of `reach`.
double gapBetween(QPointF a, QPointF b, QSizeF reach) {
    return std::hypot((a.x() - b.x()) / reach.width(), (a.y() - b.y()) / reach.height());
}

qsizetype nearestIn(const PlotData::Curve& curve, QPointF place, QSizeF reach) {
    return std::ranges::min_element(
               curve.points, {}, [&](QPointF point) { return gapBetween(point, place, reach); }) -
           curve.points.begin();
}

/// NaN beyond its ends.
double heightAt(const QList<QPointF>& line, double x) {
    const auto after = std::ranges::lower_bound(line, x, {}, &QPointF::x);
    if (after == line.end() || after == line.begin()) {
        return after != line.end() && after->x() == x ? after->y() : NAN;
    }
    const QPointF before = *std::prev(after);
    return std::lerp(before.y(), after->y(), (x - before.x()) / (after->x() - before.x()));
}

bool covers(const PlotData::Curve& curve, QPointF place) {
    return place.y() <= heightAt(curve.points, place.x()) &&
           place.y() >= heightAt(curve.floor, place.x());
}

double gapToLine(const QList<QPointF>& line, QPointF place, QSizeF reach) {
    const auto scaled = [&](QPointF point) {
        return Vec2{static_cast<float>((point.x() - place.x()) / reach.width()),
                    static_cast<float>((point.y() - place.y()) / reach.height())};
    };
    float gap = std::numeric_limits<float>::max();
    for (qsizetype i = 0; i < line.size(); ++i) {
        gap = std::min(gap, length(nearestOnSegment({}, scaled(line[std::max<qsizetype>(0, i - 1)]),
                                                    scaled(line[i]))));
    }
    return gap;
}

std::optional<PlotPart> filledPartAt(const PlotData& data, QPointF place) {
    if (const auto area = areaAt(data, place)) {
        return PlotPart{*area};
    }
    for (std::size_t i = 0; i < data.curves.size(); ++i) {
        const PlotData::Curve& curve = data.curves[i];
        if (curve.style == Style::Band && covers(curve, place)) {
            return PlotPart{i};
        }
        for (qsizetype bar = 0; curve.style == Style::Bars && bar < curve.points.size(); ++bar) {
            if (std::abs(curve.points[bar].x() - place.x()) <= halfBar(curve) &&
                curve.points[bar].y() > 0) {
                return PlotPart{i, bar};
            }
        }
    }
    return std::nullopt;
}

} // namespace

QString PlotData::Curve::legendEntry() const {
    const bool listed = style != Style::Band && style != Style::Dashed && style != Style::Thin;
    return entry.isEmpty() && listed ? name : entry;
}

double halfBar(const PlotData::Curve& bars) {
    return 0.44 * (bars.points.size() > 1 ? bars.points[1].x() - bars.points[0].x() : 1);
}

std::optional<std::size_t> areaAt(const PlotData& data, QPointF place) {
    for (std::size_t i = data.curves.size(); i-- > 0;) {
        if (data.curves[i].style == Style::Area && covers(data.curves[i], place)) {
            return i;
        }
    }
    return std::nullopt;
}

std::optional<PlotPart> partAt(const PlotData& data, QPointF place, QSizeF reach) {
    std::optional<PlotPart> nearest;
    double least = 1;
    for (std::size_t i = 0; i < data.curves.size(); ++i) {
        const PlotData::Curve& curve = data.curves[i];
        if (curve.points.isEmpty() || (curve.style != Style::Line && !curve.isMarkers())) {
            continue;
        }
        const qsizetype point = nearestIn(curve, place, reach);
        const double gap = curve.isMarkers() ? gapBetween(curve.points[point], place, reach)
                                             : gapToLine(curve.points, place, reach);
        if (gap < least) {
            least = gap;
            nearest = {i, curve.isMarkers() ? std::optional(point) : std::nullopt};
        }
    }
    return nearest ? nearest : filledPartAt(data, place);
}

CreatureTest membersOf(const PlotData& data, PlotPart part) {
    const PlotData::Curve& curve = data.curves[part.curve];
    return part.point && curve.membersAt ? curve.membersAt(*part.point) : curve.members;
}

QString nameOf(const PlotData& data, PlotPart part) {
    const PlotData::Curve& curve = data.curves[part.curve];
    const QString whole = curve.owner.isEmpty() ? curve.name : curve.owner;
    return part.point && curve.membersAt ? curve.tags.value(*part.point, whole) : whole;
}

std::string csvOf(const PlotData& data) {
    if (!data.table.empty()) {
        return data.table;
    }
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
            const QString tag = curve.tags.value(i);
            const bool both = !tag.isEmpty() && !data.categories.isEmpty();
            csv.text(
                   (both ? curve.name + ": " + tag : curve.tags.value(i, curve.name)).toStdString())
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
    const auto area = areaAt(data, place);
    for (const PlotData::Curve& curve : data.curves) {
        if (curve.points.isEmpty() || curve.legendEntry().isEmpty() || curve.style == Style::Thin ||
            curve.style == Style::Strokes) {
            continue;
        }
        if (curve.isMarkers() && data.categories.isEmpty()) {
            const QSizeF reach(markReach, data.limits ? 0.04 * data.limits->height() : markReach);
            const qsizetype i = nearestIn(curve, place, reach);
            if (const QPointF dot = curve.points[i]; gapBetween(dot, place, reach) < 1.5) {
                lines << curve.tags.value(i, curve.name) +
                             (data.diagram
                                  ? ""
                                  : ": " + shortNumber(dot.x()) + ", " + shortNumber(dot.y()));
            }
        } else if (!data.diagram &&
                   (!data.labelsInside || (area && &data.curves[*area] == &curve))) {
            const qsizetype i = nearestIn(curve, place, {1, std::numeric_limits<double>::max()});
            x = x.value_or(curve.points[i].x());
            lines << nameAt(curve, i) + ": " +
                         (curve.style == Style::Band ? shortNumber(curve.floor[i].y()) + " – "
                                                     : "") +
                         shortNumber(valueOf(curve, i));
        }
    }
    if (x) {
        lines.prepend(data.xTitle + ": " +
                      data.categories.value(static_cast<int>(*x), shortNumber(*x)));
    }
    for (const PlotData::Mark& mark : data.marks) {
        if (std::abs(mark.x - place.x()) < markReach) {
            lines << "▼ " + mark.label;
        }
    }
    return lines.join('\n');
}

} // namespace morpheme
