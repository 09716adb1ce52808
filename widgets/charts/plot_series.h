#pragma once

#include "widgets/charts/plot_data.h"

#include <QPalette>

#include <functional>

class QAbstractSeries;
class QPainter;

namespace morpheme {

// Curves as Qt Charts' series, and what is painted over them.

QAbstractSeries* newSeries(PlotData::Curve::Style style);
/// The series is of the curve's style, and on a chart.
void fill(QAbstractSeries& series, const PlotData::Curve& curve);

/// Names each area where it is thickest, if that is thick enough.
void paintAreaNames(QPainter& painter, const PlotData& data,
                    const std::function<QPointF(QPointF)>& pixelOf, double end);

/// A line for each mark, and a label for those with room, the latest first.
void paintMarks(QPainter& painter, const std::vector<PlotData::Mark>& marks, const QRectF& area,
                const std::function<double(double)>& pixelOf, const QPalette& palette);

} // namespace morpheme
