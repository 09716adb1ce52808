#include "widgets/time_chart.h"

#include "widgets/art/shapes.h"
#include "widgets/labels.h"

#include <QGraphicsLayout>
#include <QHelpEvent>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLocale>
#include <QToolTip>
#include <QValueAxis>

namespace morpheme {
namespace {

double minutesIn(Tick tick) {
    return secondsIn(tick) / 60;
}

/// Sets an axis from 0 to a round number at or past `most`, in about `steps` round steps.
void span(QValueAxis& axis, double most, int steps) {
    const double decade = std::pow(10, std::floor(std::log10(most / steps)));
    double step = decade;
    for (const double factor : {2, 5, 10}) {
        step = step * steps < most ? factor * decade : step;
    }
    const int count = static_cast<int>(std::ceil(most / step));
    axis.setRange(0, count * step);
    axis.setTickCount(count + 1);
}

/// No more than about `most` of them.
QList<QPointF> pointsOf(const Series& series, const TimeChart::Line& line, Tick end, int most) {
    QList<QPointF> points;
    Tick next = 0;
    for (const Sample& sample : series) {
        if (const double value = line.value(sample);
            !std::isnan(value) && (sample.tick >= next || &sample == &series.back())) {
            points.emplace_back(minutesIn(sample.tick), value);
            next = sample.tick + end / most;
        }
    }
    return points;
}

} // namespace

TimeChart::TimeChart(const QString& title, const QString& unit, bool isShare,
                     std::vector<Line> lines, QWidget* parent)
    : QChartView(parent), lines_(std::move(lines)), isShare_(isShare), time_(new QValueAxis),
      value_(new QValueAxis), cursor_(new QGraphicsLineItem(chart())) {
    const QColor text = palette().color(QPalette::Text);
    setAccessibleName(title);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(NoFrame);
    setMinimumHeight(130);
    chart()->setMargins({4, 2, 4, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    chart()->setBackgroundBrush(palette().base());
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setLabelColor(text);
    chart()->addAxis(time_, Qt::AlignBottom);
    chart()->addAxis(value_, Qt::AlignLeft);
    for (const auto& [axis, name] :
         {std::pair(time_, tr("%1, by simulated minute").arg(title)), std::pair(value_, unit)}) {
        axis->setTitleText(name);
        axis->setTitleFont(font());
        axis->setTitleBrush(text);
        axis->setLabelsColor(text);
        axis->setLabelFormat("%g");
        axis->setTruncateLabels(false);
        axis->setGridLineColor(faded(text, 0.1F));
        axis->setLinePenColor(faded(text, 0.35F));
    }
    cursor_->setPen(QPen(faded(text, 0.6F), 1));
    cursor_->setZValue(20);
    connect(chart(), &QChart::plotAreaChanged, this, &TimeChart::placeCursor);
}

void TimeChart::showFrame(const FramePtr& frame) {
    frame_ = frame;
    if (isVisible() && frame) {
        if (drawn_ != frame->chronicle) {
            redraw();
        }
        placeCursor();
    }
}

void TimeChart::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    showFrame(frame_);
}

QLineSeries* TimeChart::seriesFor(std::size_t future, std::size_t line) {
    if (future * lines_.size() + line == series_.size()) {
        QLineSeries* const series = series_.emplace_back(new QLineSeries);
        series->setName(lines_[line].name);
        series->setPen(future == 0 ? QPen(lines_[line].colour, 2)
                                   : QPen(faded(lines_[line].colour, 0.7F), 1.3, Qt::DashLine));
        chart()->addSeries(series);
        series->attachAxis(time_);
        series->attachAxis(value_);
        chart()->legend()->markers(series).front()->setVisible(future == 0);
    }
    return series_[future * lines_.size() + line];
}

void TimeChart::redraw() {
    drawn_ = frame_->chronicle;
    std::vector<const Series*> futures{&drawn_->series};
    Tick end = std::max<Tick>(frame_->horizon, ticksPerMinute);
    for (const SeriesPtr& future : drawn_->abandoned) {
        futures.push_back(future.get());
        end = std::max(end, future->empty() ? 0 : future->back().tick);
    }
    double most = 4;
    for (std::size_t future = 0; future < std::max(futures.size(), series_.size() / lines_.size());
         ++future) {
        for (std::size_t line = 0; line < lines_.size(); ++line) {
            const auto points = future < futures.size()
                                    ? pointsOf(*futures[future], lines_[line], end, 1 + width() / 3)
                                    : QList<QPointF>();
            for (const QPointF& point : points) {
                most = std::max(most, point.y());
            }
            seriesFor(future, line)->replace(points);
        }
    }
    span(*time_, minutesIn(end), 10);
    span(*value_, isShare_ ? 1 : most, isShare_ ? 2 : 4);
}

void TimeChart::placeCursor() {
    if (frame_) {
        const QRectF area = chart()->plotArea();
        const double x =
            std::round(area.left() + area.width() * std::min(1.0, minutesIn(frame_->sample.tick) /
                                                                      time_->max())) +
            0.5;
        cursor_->setVisible(frame_->sample.tick < frame_->horizon);
        cursor_->setLine(x, area.top(), x, area.bottom());
    }
}

QString TimeChart::readOut(QPointF position) const {
    if (!drawn_ || drawn_->series.empty() || !chart()->plotArea().contains(position)) {
        return {};
    }
    const double minutes = chart()->mapToValue(position).x();
    const Sample& sample = *std::ranges::min_element(drawn_->series, {}, [&](const Sample& one) {
        return std::abs(minutesIn(one.tick) - minutes);
    });
    QString text = clockText(sample.tick);
    for (const Line& line : lines_) {
        if (const double value = line.value(sample); !std::isnan(value)) {
            text += '\n' + line.name + ": " + locale().toString(value, 'f', isShare_ ? 2 : 0);
        }
    }
    return text;
}

bool TimeChart::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QChartView::viewportEvent(event);
    }
    const auto* const help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), readOut(mapToScene(help->pos())), this);
    return true;
}

} // namespace morpheme
