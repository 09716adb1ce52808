#pragma once

#include "widgets/charts/plot_data.h"

#include <QChartView>

#include <functional>

class QValueAxis;

namespace morpheme {

/// A live chart. Drag across it or scroll to zoom in on x, and double-click to see all again.
class Plot : public QChartView {
    Q_OBJECT

public:
    struct Request {
        std::optional<std::pair<double, double>> window; ///< of x, when zoomed in
        int mostPoints = 0;                              ///< in a curve; 0 for all
    };
    using Source = std::function<PlotData(const Request&)>;

    explicit Plot(Source source, QWidget* parent = nullptr);

    /// Asks the source again; at once if the chart is visible, and else when it is next shown.
    void refresh();
    /// A line that marks the present, or none.
    void setCursorAt(std::optional<double> x);
    void zoomBy(double factor, std::optional<double> around = {});

    const PlotData& shown() const { return data_; }
    /// With every point, whatever the zoom.
    PlotData everything() const { return source_({}); }
    QImage picture();
    QByteArray svg();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    void applyTheme();
    void fillSeries();
    void spanAxes();
    void setWindow(double from, double to);
    QPointF valueAt(QPointF pixel) const;
    double pixelOf(double x) const;

    Source source_;
    PlotData data_;
    QValueAxis* x_;
    QValueAxis* y_;
    std::vector<std::pair<PlotData::Curve::Style, QAbstractSeries*>> series_;
    std::optional<std::pair<double, double>> window_;
    double fullWidth_ = 1;
    std::optional<double> cursor_;
    std::optional<std::pair<double, double>> dragged_; ///< pixels
    bool stale_ = true;
};

} // namespace morpheme
