#include "widgets/charts/plot.h"

#include "widgets/charts/drawn_files.h"
#include "widgets/charts/plot_series.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QCoreApplication>
#include <QGraphicsLayout>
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
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundVisible(false);
    chart()->setLocalizeNumbers(true);
    chart()->legend()->hide();
    chart()->addAxis(x_, Qt::AlignBottom);
    chart()->addAxis(y_, Qt::AlignLeft);
    for (QValueAxis* const axis : {x_, y_}) {
        axis->setTitleFont(font());
        axis->setLabelFormat("%.6g");
        axis->setTruncateLabels(false);
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
    }
    applyTheme();
}

void Plot::applyTheme() {
    const QColor text = palette().color(QPalette::Text);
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
    for (PlotData::Curve& curve : data_.curves) {
        curve.colour = inkOn(palette().color(QPalette::Base), curve.colour);
    }
    setAccessibleName(data_.title);
    setAccessibleDescription(data_.note);
    layOut(switchCurves());
    spanAxes();
    fillSeries();
    viewport()->update();
}

void Plot::reset() {
    window_.reset();
    switched_.clear();
    if (!pick_.curve.isEmpty()) {
        pick({});
    }
    refresh();
}

void Plot::setSelected(const CreatureSnapshot* creature) {
    selected_ = creature != nullptr ? std::optional(*creature) : std::nullopt;
}

std::vector<PlotCaptions::Entry> Plot::switchCurves() {
    const auto isOn = [this](const QString& entry) {
        return switched_.contains(entry) == data_.offAtFirst.contains(entry);
    };
    std::vector<PlotCaptions::Entry> entries;
    for (PlotData::Curve& curve : data_.curves) {
        const QString name = curve.legendEntry();
        if (!name.isEmpty() && isOn(curve.owner) &&
            std::ranges::count(entries, name, &PlotCaptions::Entry::name) == 0) {
            entries.push_back(
                {name, curve.colour, curve.style, isOn(name),
                 selected_ && curve.members && curve.owner.isEmpty() && curve.members(*selected_)});
        }
        if (!isOn(name) || !isOn(curve.owner)) {
            curve.points.clear();
            curve.floor.clear();
        }
    }
    std::ranges::stable_partition(entries, [](const PlotCaptions::Entry& entry) {
        return entry.style != PlotData::Curve::Style::Band;
    });
    return entries;
}

void Plot::layOut(std::vector<PlotCaptions::Entry> entries) {
    // Large type on a projector. In steps, since each new font has the axes laid out again.
    scale_ = std::clamp(std::floor(std::min(width() / 800.0, height() / 440.0) * 4) / 4, 1.0, 2.0);
    scale_ = std::max(scale_, leastScale_);
    QFont type = font();
    type.setPointSizeF(type.pointSizeF() * scale_);
    captions_ = PlotCaptions(data_, std::move(entries), viewport()->size(), type);
    if (chart()->margins() != captions_.margins()) {
        chart()->setMargins(captions_.margins());
    }
    for (const auto& [axis, title] : {std::pair(x_, data_.xTitle), {y_, data_.yTitle}}) {
        const bool numbered = axis == y_ || data_.categories.isEmpty();
        axis->setVisible(!data_.diagram && !data_.curves.empty());
        axis->setLabelsVisible(numbered);
        axis->setTitleVisible(numbered);
        axis->setGridLineVisible(numbered);
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(type);
        axis->setLabelsFont(type);
    }
}

void Plot::fillSeries() {
    std::size_t next = 0;
    const auto dropFrom = [this](std::size_t kept) {
        for (; series_.size() > kept; series_.pop_back()) {
            chart()->removeSeries(series_.back().second);
            delete series_.back().second;
        }
    };
    for (const PlotData::Curve& curve : data_.curves) {
        if (next == series_.size() || series_[next].first != curve.style) {
            QAbstractSeries* const series = newSeries(curve.style);
            if (series == nullptr) {
                continue;
            }
            dropFrom(next);
            series_.emplace_back(curve.style, series);
            chart()->addSeries(series);
            series->attachAxis(x_);
            series->attachAxis(y_);
        }
        fill(*series_[next++].second, curve, scale_);
    }
    dropFrom(next);
}

void Plot::spanAxes() {
    double right = 1;
    double top = data_.leastTop;
    double bottom = 0;
    for (const PlotData::Curve& curve : data_.curves) {
        for (const QPointF& point : curve.points) {
            right = std::max(right, point.x());
            top = std::max(top, point.y());
            bottom = std::min(bottom, point.y());
        }
    }
    const int across = std::max(2, static_cast<int>(width() / (90 * scale_)));
    const int up = std::clamp(static_cast<int>((height() - captions_.margins().top() -
                                                captions_.margins().bottom() - 45) /
                                               (28 * scale_)),
                              2, 6);
    if (const auto& limits = data_.limits) {
        span(*x_, limits->left(), limits->right(), across, false);
        span(*y_, limits->top(), limits->bottom(), up + 1, false);
        return;
    }
    const auto categories = static_cast<double>(data_.categories.size());
    fullWidth_ = categories > 0 ? categories : data_.xEnd.value_or(window_ ? fullWidth_ : right);
    const auto [from, to] = window_.value_or(std::pair(0.0, fullWidth_));
    span(*x_, from, to, across, false);
    span(*y_, bottom, data_.yEnd.value_or(top), up, true);
}

void Plot::setCursorAt(std::optional<double> x) {
    if (std::exchange(cursor_, x) != x) {
        viewport()->update();
    }
}

void Plot::setWindow(double from, double to) {
    if (!zooms()) {
        return;
    }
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

QTransform Plot::toPixels() const {
    const QRectF area = chart()->plotArea();
    const double across = area.width() / (x_->max() - x_->min());
    const double up = -area.height() / (y_->max() - y_->min());
    return {across, 0, 0, up, area.left() - across * x_->min(), area.bottom() - up * y_->min()};
}

void Plot::drawBackground(QPainter* painter, const QRectF& rect) {
    const ScopedPainterPose placed(*painter);
    painter->fillRect(rect.adjusted(-1, -1, 1, 1), palette().base());
    painter->setClipRect(chart()->plotArea().toAlignedRect());
    paintThinLines(*painter, data_, toPixels());
}

void Plot::paintHighlights(QPainter& painter) const {
    if (const auto part = pickedPart(); part && membersOf(data_, *part)) {
        paintHighlight(painter, data_, *part, toPixels(), scale_);
    }
    for (std::size_t i = 0; selected_ && i < data_.curves.size(); ++i) {
        const PlotData::Curve& curve = data_.curves[i];
        for (qsizetype point = 0; curve.membersAt && point < curve.points.size(); ++point) {
            if (const CreatureTest members = curve.membersAt(point);
                members && members(*selected_)) {
                paintHighlight(painter, data_, {i, point}, toPixels(), scale_ / 1.5);
            }
        }
    }
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const QRectF area = chart()->plotArea();
    const QColor text = palette().color(QPalette::Text);
    const auto across = [this](double x) { return std::round(pixelOf({x, 0}).x()) + 0.5; };
    const ScopedPainterPose placed(*painter);
    captions_.paint(*painter, data_, palette(), pick_.entry);
    captions_.paintCategories(*painter, data_, area, palette());
    captions_.paintMarks(*painter, data_.marks, area, across, palette());
    painter->setPen(text);
    paintTexts(*painter, data_, toPixels(), scale_);
    painter->setClipRect(area.toAlignedRect().adjusted(-4, -4, 4, 4));
    painter->setClipping(window_.has_value()); // otherwise a dot on the edge shows whole
    paintDots(*painter, data_, toPixels(), scale_);
    painter->setClipping(true);
    if (data_.labelsInside) {
        paintAreaNames(*painter, data_, toPixels(), area);
    }
    paintHighlights(*painter);
    if (const auto present = data_.present ? data_.present : cursor_) {
        const double x = across(*present);
        painter->setPen(faded(text, 0.7F));
        painter->drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    if (dragged_) {
        painter->fillRect(
            QRectF(QPointF(dragged_->first, area.top()), QPointF(dragged_->second, area.bottom())),
            faded(text, 0.15F));
    }
}

void Plot::paintEvent(QPaintEvent* event) {
    QChartView::paintEvent(event);
    if (hasFocus()) { // here, so that it is not exported
        QPainter painter(viewport());
        painter.setPen(palette().highlight().color());
        painter.drawRect(viewport()->rect().adjusted(0, 0, -1, -1));
    }
}

void Plot::paintForExport(QPainter& painter) {
    const PlotCaptions onScreen =
        std::exchange(captions_, captions_.withoutSwitchedOff(data_, viewport()->size()));
    render(&painter, viewport()->rect());
    captions_ = onScreen;
}

QImage Plot::picture() {
    return sharpPictureOf(viewport()->size(), std::bind_front(&Plot::paintForExport, this));
}

QByteArray Plot::svg() {
    return svgOf(viewport()->size(), logicalDpiX(), std::bind_front(&Plot::paintForExport, this));
}

QByteArray Plot::svgForPrint() const {
    Plot copy(source_);
    QPalette light = palette();
    light.setColor(QPalette::Base, Qt::white);
    light.setColor(QPalette::Text, Qt::black);
    copy.setPalette(light);
    copy.switched_ = switched_;
    copy.window_ = window_;
    copy.setAttribute(Qt::WA_DontShowOnScreen);
    copy.resize(780, 360);
    copy.show();
    QCoreApplication::sendPostedEvents(copy.chart());
    return copy.svg();
}

void Plot::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    refresh();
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
    QString text = captions_.entryAt(help->pos()) ? tr("Click to switch it on or off") : QString();
    if (chart()->plotArea().contains(help->pos())) {
        text = readOut(data_, place, valueAt(help->pos() + QPoint(6, 0)).x() - place.x());
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : Qt::convertFromPlainText(text),
                       this);
    return true;
}

} // namespace morpheme
