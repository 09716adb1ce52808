#pragma once

#include "widgets/charts/plot_data.h"

#include <QFont>
#include <QMargins>
#include <QPalette>

class QPainter;

namespace morpheme {

/// The words round a chart: title, note, the labels of its marks, and the legend. They have margins
/// of their own, so they never cover data.
class PlotCaptions {
public:
    struct Entry {
        QString name;
        QColor colour;
        PlotData::Curve::Style style = PlotData::Curve::Style::Line;
        bool on = true;
        bool ringed = false; ///< the selected creature belongs to it
        QRectF box;
    };

    PlotCaptions() = default;
    /// Lays them out. Entries that find no room are dropped.
    PlotCaptions(const PlotData& data, std::vector<Entry> entries, QSizeF size, const QFont& font);

    /// The same with a shorter legend, which fits in the same margins.
    PlotCaptions withoutSwitchedOff(const PlotData& data, QSizeF size) const;

    /// What is left is for the axes and the curves.
    QMargins margins() const { return margins_; }
    const std::vector<Entry>& entries() const { return entries_; }
    /// Null if none is there.
    const Entry* entryAt(QPointF pixel) const;

    /// `current` names the entry that is picked, if any is.
    void paint(QPainter& painter, const PlotData& data, const QPalette& palette,
               const QString& current) const;
    /// A line for each mark, and a label over the chart for those with room, the latest first.
    void paintMarks(QPainter& painter, const std::vector<PlotData::Mark>& marks, const QRectF& area,
                    const std::function<double(double)>& pixelOf, const QPalette& palette) const;
    /// Under the x axis, in place of its numbers and its title.
    void paintCategories(QPainter& painter, const PlotData& data, const QRectF& area,
                         const QPalette& palette) const;

private:
    double widthOf(const Entry& entry) const;
    /// These return the room that it takes.
    double layLegendBeside(const QRectF& room);
    double layLegendBelow(const QRectF& room);

    QFont font_;
    double line_ = 0; ///< the height of one
    QRectF title_;
    QRectF note_;
    std::vector<Entry> entries_;
    QMargins margins_;
};

} // namespace morpheme
