#pragma once

#include "core/runtime/frame.h"

#include <QColor>
#include <QList>
#include <QRectF>
#include <QSet>

namespace morpheme {

/// What a chart shows, apart from how.
struct PlotData {
    struct Curve {
        enum class Style : std::uint8_t {
            Line,
            Dashed, ///< an abandoned future
            Band,
            Area, ///< a later one lies over an earlier
            Bars,
            Dots,
            Thin, ///< one of many runs, or a guide
            Theory,
            Squares,
            Strokes ///< of a letter; each pair of points is one
        };

        QString name;
        QColor colour;
        QList<QPointF> points; ///< by rising x, except for dots and on a chart with limits
        Style style = Style::Line;
        QList<QPointF> floor; ///< the lower edge of a band or area, point for point
        QStringList tags;     ///< what each dot or bar stands for, or what a line was called there
        QList<double> values; ///< of an area that others lie in, without theirs
        /// Its entry in the legend, which several may share. Unless given, that is its name, or
        /// none for a band or a dashed or thin line.
        QString entry;
        QString owner; ///< an entry that takes it along when it is switched off
        /// Whom it stands for: all of it, or each dot or bar.
        CreatureTest members;
        std::function<CreatureTest(qsizetype)> membersAt;
        bool bold = false; ///< a line that is to stand out
        double width = 0;  ///< of strokes, along the x axis

        QString legendEntry() const;
        bool isMarkers() const { return style == Style::Dots || style == Style::Squares; }
    };

    struct Mark {
        double x = 0;
        QString label;
    };

    /// Words on a diagram, beside their place on the side that the alignment names.
    struct Text {
        QPointF at;
        QString text;
        Qt::Alignment side = Qt::AlignBottom;
    };

    QString title;
    QString xTitle;
    QString yTitle;
    std::optional<double> xEnd; ///< the axes start at 0, and fit the curves unless these are given
    std::optional<double> yEnd;
    std::vector<Curve> curves;
    std::vector<Mark> marks;
    bool labelsInside = false; ///< areas bear their names, where they have room

    QString note;                 ///< under the title
    double leastTop = 1;          ///< of a y axis that fits the curves
    std::optional<QRectF> limits; ///< of both axes, for a chart that does not zoom
    QStringList categories;       ///< for the x axis, one for each unit
    bool diagram = false;         ///< it has no axes
    double aspect = 0;            ///< its width over its height, if that matters
    std::vector<Text> texts;
    QSet<QString> offAtFirst;      ///< entries of the legend
    std::optional<double> present; ///< the x of the desk's moment, after a rewind
    std::string table;             ///< for its CSV, if its points would say little
    std::string newick;            ///< if it is a tree
};

/// One tidy row for each point: series, x, y, and the floor of a band.
std::string csvOf(const PlotData& data);

/// What lies at a place, for a tooltip.
QString readOut(const PlotData& data, QPointF place, double markReach);

/// A curve, or one dot or bar of it.
struct PlotPart {
    std::size_t curve = 0;
    std::optional<qsizetype> point;
};

/// The top one, if any lies there.
std::optional<std::size_t> areaAt(const PlotData& data, QPointF place);

/// The nearest line or dot within `reach`, which is as far across and up as the eye takes for
/// near; or else the bar, area or band that lies there.
std::optional<PlotPart> partAt(const PlotData& data, QPointF place, QSizeF reach);

/// Null for a part that stands for nobody.
CreatureTest membersOf(const PlotData& data, PlotPart part);
QString nameOf(const PlotData& data, PlotPart part);

/// Half of the width of each bar.
double halfBar(const PlotData::Curve& bars);

} // namespace morpheme
