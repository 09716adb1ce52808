#include "widgets/charts/plot.h"

#include "widgets/charts/plot_series.h"
#include "widgets/painting/qt_conversions.h"

#include <QBuffer>
#include <QGraphicsLayout>
#include <QSvgGenerator>
#include <QTextDocument>
#include <QToolTip>
#include <QValueAxis>

namespace morpheme {
namespace {

/// Sets an axis to run from `least` to `most`, with about `steps` ticks at round numbers.
void span(QValueAxis& axis, double least, double most, int steps, bool roundOut) {
    const double decade = std::pow(10, std::floor(std::log10((most - least) / steps)));
    double step = decade;
    for (const double factor : {2, 5, 10}) {
        step = step * steps < most - least ? factor * decade : step;
    }
    const auto range =
        roundOut ? std::pair(std::floor(least / step) * step, std::ceil(most / step) * step)
                 : std::pair(least, most);
    // A fine step over the old, wide range would make a label for each of millions of ticks.
    axis.setTickInterval(std::max(step, axis.tickInterval()));
    axis.setRange(range.first, range.second * (1 + 1e-9));
    axis.setTickInterval(step);
}

} // namespace

Plot::Plot(Source source, QWidget* parent)
    : QChartView(parent), source_(std::move(source)), x_(new QValueAxis), y_(new QValueAxis) {
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setFrameShape(NoFrame);
    setMinimumSize(200, 150);
    chart()->setMargins({4, 0, 8, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    chart()->setLocalizeNumbers(true);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(x_, Qt::AlignBottom);
    chart()->addAxis(y_, Qt::AlignLeft);
    for (QValueAxis* const axis : {x_, y_}) {
        axis->setTitleFont(font());
        axis->setLabelFormat("%.6g");
        axis->setTruncateLabels(false);
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
    }
    QFont bold = font();
    bold.setBold(true);
    chart()->setTitleFont(bold);
    applyTheme();
}

void Plot::applyTheme() {
    const QColor text = palette().color(QPalette::Text);
    chart()->setBackgroundBrush(palette().base());
    chart()->setTitleBrush(text);
    chart()->legend()->setLabelColor(text);
    for (QValueAxis* const axis : {x_, y_}) {
        axis->setTitleBrush(text);
        axis->setLabelsColor(text);
        axis->setGridLineColor(faded(text, 0.1F));
        axis->setLinePenColor(faded(text, 0.35F));
    }
}

void Plot::refresh() {
    stale_ = !isVisible();
    if (stale_) {
        return;
    }
    data_ = source_({window_, 20 + width() / 5});
    setAccessibleName(data_.title);
    if (chart()->title() != data_.title.toHtmlEscaped() ||
        y_->titleText() != data_.yTitle.toHtmlEscaped() ||
        x_->titleText() != data_.xTitle.toHtmlEscaped()) {
        chart()->setTitle(data_.title.toHtmlEscaped());
        x_->setTitleText(data_.xTitle.toHtmlEscaped());
        y_->setTitleText(data_.yTitle.toHtmlEscaped());
    }
    const auto listed = std::ranges::count_if(data_.curves, &PlotData::Curve::isListed);
    chart()->legend()->setVisible(!data_.labelsInside);
    chart()->legend()->setAlignment(
        listed * (fontMetrics().height() + 8) > height() - 30 ? Qt::AlignBottom : Qt::AlignRight);
    spanAxes();
    fillSeries();
    viewport()->update();
}

void Plot::fillSeries() {
    std::size_t kept = 0;
    while (kept < std::min(series_.size(), data_.curves.size()) &&
           series_[kept].first == data_.curves[kept].style) {
        ++kept;
    }
    for (; series_.size() > kept; series_.pop_back()) {
        chart()->removeSeries(series_.back().second);
        delete series_.back().second;
    }
    for (std::size_t i = 0; i < data_.curves.size(); ++i) {
        if (i == series_.size()) {
            QAbstractSeries* const series = newSeries(data_.curves[i].style);
            series_.emplace_back(data_.curves[i].style, series);
            chart()->addSeries(series);
            series->attachAxis(x_);
            series->attachAxis(y_);
        }
        fill(*series_[i].second, data_.curves[i]);
    }
}

void Plot::spanAxes() {
    double right = 1;
    double top = 1;
    double bottom = 0;
    for (const PlotData::Curve& curve : data_.curves) {
        for (const QPointF& point : curve.points) {
            right = std::max(right, point.x());
            top = std::max(top, point.y());
            bottom = std::min(bottom, point.y());
        }
    }
    fullWidth_ = data_.xEnd.value_or(window_ ? fullWidth_ : right);
    const auto [from, to] = window_.value_or(std::pair(0.0, fullWidth_));
    if (!data_.curves.empty() &&
        data_.curves.front().style == PlotData::Curve::Style::Dots) { // room for those on the edge
        span(*x_, from - 0.015, to + 0.015, std::max(2, width() / 110), false);
        span(*y_, -0.07, data_.yEnd.value_or(top) + 0.07, 3, false);
        return;
    }
    span(*x_, from, to, std::max(2, width() / 110), !window_);
    span(*y_, bottom, data_.yEnd.value_or(top), std::clamp((height() - 70) / 28, 2, 6), true);
}

void Plot::setCursorAt(std::optional<double> x) {
    if (std::exchange(cursor_, x) != x) {
        viewport()->update();
    }
}

void Plot::setWindow(double from, double to) {
    const double width = std::max(to - from, fullWidth_ / 2000);
    from = std::clamp(from, 0.0, std::max(0.0, fullWidth_ - width));
    window_ = width < fullWidth_ ? std::optional(std::pair(from, from + width)) : std::nullopt;
    refresh();
}

void Plot::zoomBy(double factor, std::optional<double> around) {
    const auto [from, to] = window_.value_or(std::pair(0.0, fullWidth_));
    const double pivot = around.value_or((from + to) / 2);
    setWindow(pivot - (pivot - from) / factor, pivot + (to - pivot) / factor);
}

QPointF Plot::valueAt(QPointF pixel) const {
    const QRectF area = chart()->plotArea();
    return {std::lerp(x_->min(), x_->max(), (pixel.x() - area.left()) / area.width()),
            std::lerp(y_->max(), y_->min(), (pixel.y() - area.top()) / area.height())};
}

double Plot::pixelOf(double x) const {
    const QRectF area = chart()->plotArea();
    return std::round(area.left() + area.width() * (x - x_->min()) / (x_->max() - x_->min())) + 0.5;
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const QRectF area = chart()->plotArea();
    const QColor text = palette().color(QPalette::Text);
    const ScopedPainterPose placed(*painter);
    painter->setClipRect(area);
    painter->setFont(font());
    if (data_.labelsInside) {
        paintAreaNames(
            *painter, data_, [&](QPointF value) { return chart()->mapToPosition(value); },
            std::min(x_->max(), fullWidth_));
    }
    paintMarks(*painter, data_.marks, area, [this](double x) { return pixelOf(x); }, palette());
    if (cursor_) {
        painter->setPen(faded(text, 0.7F));
        painter->drawLine(QLineF(pixelOf(*cursor_), area.top(), pixelOf(*cursor_), area.bottom()));
    }
    if (dragged_) {
        painter->fillRect(
            QRectF(QPointF(dragged_->first, area.top()), QPointF(dragged_->second, area.bottom())),
            faded(text, 0.15F));
    }
}

QImage Plot::picture() {
    constexpr int sharpness = 2;
    QImage image(viewport()->size() * sharpness, QImage::Format_RGB32);
    image.fill(palette().base().color());
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    render(&painter);
    painter.end();
    return image;
}

QByteArray Plot::svg() {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(viewport()->size());
    generator.setViewBox(viewport()->rect());
    generator.setResolution(logicalDpiX());
    generator.setTitle("Morpheme");
    QPainter painter(&generator);
    render(&painter);
    painter.end();
    return buffer.data();
}

void Plot::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    if (stale_) {
        refresh();
    }
}

void Plot::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        applyTheme();
    }
}

bool Plot::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QChartView::viewportEvent(event);
    }
    const auto* const help = static_cast<QHelpEvent*>(event);
    const QPointF place = valueAt(help->pos());
    const QString text =
        chart()->plotArea().contains(help->pos())
            ? readOut(data_, place, valueAt(help->pos() + QPoint(6, 0)).x() - place.x())
            : QString();
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : Qt::convertFromPlainText(text),
                       this);
    return true;
}

void Plot::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(1.3, event->angleDelta().y() / 120.0), valueAt(event->position()).x());
}

void Plot::keyPressEvent(QKeyEvent* event) {
    const double stride = (x_->max() - x_->min()) / (event->key() == Qt::Key_Left ? -4 : 4);
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoomBy(event->key() == Qt::Key_Plus ? 2 : 0.5);
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        setWindow(x_->min() + stride, x_->max() + stride);
    } else {
        event->ignore();
    }
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        dragged_ = {event->position().x(), event->position().x()};
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_) {
        dragged_->second = event->position().x();
        viewport()->update();
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto dragged = std::exchange(dragged_, {});
        dragged && std::abs(dragged->first - dragged->second) > 8) {
        const auto [from, to] = std::minmax(dragged->first, dragged->second);
        setWindow(valueAt({from, 0}).x(), valueAt({to, 0}).x());
    }
    viewport()->update();
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setWindow(0, fullWidth_);
}

} // namespace morpheme
