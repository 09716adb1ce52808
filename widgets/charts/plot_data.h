#pragma once

#include <QColor>
#include <QList>
#include <QPointF>

#include <optional>
#include <string>
#include <vector>

namespace morpheme {

/// What a chart shows, apart from how.
struct PlotData {
    struct Curve {
        enum class Style : std::uint8_t { Line, Dashed, Band, Area, Bars, Dots };

        QString name;
        QColor colour;
        QList<QPointF> points; ///< by rising x, except for dots
        Style style = Style::Line;
        QList<QPointF> floor; ///< the lower edge of a band or area, point for point
        QStringList tags;     ///< what each dot stands for

        bool isListed() const { return style != Style::Band && style != Style::Dashed; }
    };

    struct Mark {
        double x = 0;
        QString label;
    };

    QString title;
    QString xTitle;
    QString yTitle;
    std::optional<double> xEnd; ///< the axes start at 0, and fit the curves unless these are given
    std::optional<double> yEnd;
    std::vector<Curve> curves;
    std::vector<Mark> marks;
    bool labelsInside = false; ///< names on the areas themselves, where a legend would be too long
};

/// One tidy row for each point: series, x, y, and the floor of a band.
std::string csvOf(const PlotData& data);

/// What lies at a place, for a tooltip.
QString readOut(const PlotData& data, QPointF place, double markReach);

} // namespace morpheme
