#pragma once

#include "core/runtime/frame.h"

#include <QChartView>

class QLineSeries;
class QValueAxis;

namespace morpheme {

/// Some figures of a run over time. Futures that a fork left behind stay on it, dashed.
class TimeChart : public QChartView {
    Q_OBJECT

public:
    struct Line {
        QString name;
        QColor colour;
        std::function<double(const Sample&)> value; ///< NaN leaves the sample out
    };

    /// Values run from 0 to 1 if `isShare`, and are counts otherwise.
    TimeChart(const QString& title, const QString& unit, bool isShare, std::vector<Line> lines,
              QWidget* parent = nullptr);

    /// Costs nothing while it is hidden.
    void showFrame(const FramePtr& frame);

protected:
    void showEvent(QShowEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void redraw();
    void placeCursor();
    QLineSeries* seriesFor(std::size_t future, std::size_t line);
    QString readOut(QPointF position) const;

    std::vector<Line> lines_;
    bool isShare_;
    QValueAxis* time_;
    QValueAxis* value_;
    QGraphicsLineItem* cursor_;
    std::vector<QLineSeries*> series_; ///< the run's own, then a set for each abandoned future
    FramePtr frame_;
    std::shared_ptr<const Chronicle> drawn_;
};

} // namespace morpheme
