#pragma once

#include "widgets/charts/plot_data.h"

#include <QPalette>
#include <QTransform>

class QAbstractSeries;
class QPainter;

namespace morpheme {

// Curves as Qt Charts' series, and what is painted with them. `toPixels` takes values to pixels.

/// Null for dots and thin lines, of which there are too many to make each an item of the scene.
QAbstractSeries* newSeries(PlotData::Curve::Style style);
/// The series is of the curve's style. `scale` multiplies the width of lines.
void fill(QAbstractSeries& series, const PlotData::Curve& curve, double scale);

void paintThinLines(QPainter& painter, const PlotData& data, const QTransform& toPixels);
void paintDots(QPainter& painter, const PlotData& data, const QTransform& toPixels, double scale);
void paintTexts(QPainter& painter, const PlotData& data, const QTransform& toPixels, double scale);

/// Names each area where the name lies wholly inside it, and so hides nothing.
void paintAreaNames(QPainter& painter, const PlotData& data, const QTransform& toPixels,
                    const QRectF& room);

/// Outlines it in yellow, as the desk does.
void paintHighlight(QPainter& painter, const PlotData& data, PlotPart part,
                    const QTransform& toPixels, double scale);

} // namespace morpheme
