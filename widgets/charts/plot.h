#pragma once

#include "widgets/charts/plot_captions.h"

#include <QChartView>

#include <functional>

class QValueAxis;

namespace morpheme {

/// A live chart. Drag across it or scroll to zoom in on x, and double-click to see all again. A
/// click picks a curve, or switches an entry of the legend.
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
    /// Forgets the zoom, the pick and what was switched, for a source that now shows something
    /// else.
    void reset();
    /// A line that marks the present, where the data has none.
    void setCursorAt(std::optional<double> x);
    void zoomBy(double factor, std::optional<double> around = {});
    /// Rings what this creature belongs to, from the next refresh on.
    void setSelected(const CreatureSnapshot* creature);
    /// Type and lines are at least so many times their usual size.
    void setLeastScale(double scale) { leastScale_ = scale; }
    /// It emits nothing.
    void dropPick();

    /// Curves that are switched off have no points.
    const PlotData& shown() const { return data_; }
    /// With every point, whatever the zoom.
    PlotData everything() const { return source_({}); }
    const Source& source() const { return source_; }
    const PlotCaptions& captions() const { return captions_; }
    QPointF pixelOf(QPointF value) const { return toPixels().map(value); }
    /// These are as on screen, but the legend lacks what is switched off.
    QImage picture();
    QByteArray svg();
    /// As it stands, but on white and in a shape that suits a page.
    QByteArray svgForPrint() const;

signals:
    /// Both are empty when the pick is dropped.
    void picked(const QString& name, const morpheme::CreatureTest& members);

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    /// By name, since the curves are made anew at each refresh.
    struct Pick {
        QString entry;
        QString curve;
        std::optional<qsizetype> point;
    };

    void applyTheme();
    std::vector<PlotCaptions::Entry> switchCurves();
    void layOut(std::vector<PlotCaptions::Entry> entries);
    void fillSeries();
    void spanAxes();
    void setWindow(double from, double to);
    bool zooms() const { return !data_.limits && data_.categories.isEmpty(); }
    QTransform toPixels() const;
    QPointF valueAt(QPointF pixel) const { return toPixels().inverted().map(pixel); }
    void click(QPointF pixel);
    void toggle(const QString& entry);
    void pick(std::optional<PlotPart> part);
    std::optional<PlotPart> pickedPart() const;
    void stepEntry(int by);
    bool stepPoint(int by);
    void paintHighlights(QPainter& painter) const;
    void paintForExport(QPainter& painter);

    Source source_;
    PlotData data_;
    PlotCaptions captions_;
    QValueAxis* x_;
    QValueAxis* y_;
    std::vector<std::pair<PlotData::Curve::Style, QAbstractSeries*>> series_;
    std::optional<std::pair<double, double>> window_;
    double fullWidth_ = 1;
    std::optional<double> cursor_;
    double leastScale_ = 1;
    double scale_ = 1;       ///< of type and lines, which grow with the chart
    QSet<QString> switched_; ///< entries that are not as they were at first
    Pick pick_;
    std::optional<CreatureSnapshot> selected_;
    std::optional<std::pair<double, double>> dragged_; ///< pixels
    bool stale_ = true;
};

} // namespace morpheme
