#include "widgets/gauges.h"

#include "widgets/painting/qt_conversions.h"

#include <QLocale>
#include <QMouseEvent>

namespace morpheme {

Gauges::Gauges(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setFixedHeight(0);
}

void Gauges::setGauges(std::vector<Gauge> gauges) {
    gauges_ = std::move(gauges);
    QStringList spoken;
    for (Gauge& gauge : gauges_) {
        if (gauge.reading.isEmpty()) {
            gauge.reading = locale().toString(gauge.value, 'f', 2);
        }
        spoken << gauge.label + ' ' + gauge.reading;
    }
    setAccessibleDescription(spoken.join(", "));
    setFixedHeight(static_cast<int>(gauges_.size()) * rowHeight());
    update();
}

void Gauges::setPickable(bool pickable) {
    setFocusPolicy(pickable ? Qt::TabFocus : Qt::NoFocus);
    setCursor(pickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void Gauges::setMarked(int row) {
    marked_ = row;
    update();
}

void Gauges::mousePressEvent(QMouseEvent* event) {
    if (const int row = event->pos().y() / rowHeight();
        focusPolicy() != Qt::NoFocus && row < std::ssize(gauges_)) {
        emit picked(row);
    }
}

void Gauges::keyPressEvent(QKeyEvent* event) {
    const int count = static_cast<int>(gauges_.size());
    if (count > 0 && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
        emit picked((event->key() == Qt::Key_Up ? std::max(0, marked_) + count - 1 : marked_ + 1) %
                    count);
    } else {
        event->ignore();
    }
}

void Gauges::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor text = palette().color(QPalette::WindowText);
    const int labelWidth = width() * 2 / 5;
    const int readingWidth = fontMetrics().horizontalAdvance("00000") + 2;
    QRectF row(0, 0, width(), rowHeight());
    for (const Gauge& gauge : gauges_) {
        if (&gauge - gauges_.data() == marked_) {
            painter.fillRect(row, faded(0xffd60a, 0.35F));
        }
        painter.setPen(text);
        painter.drawText(row, Qt::AlignVCenter,
                         fontMetrics().elidedText(gauge.label, Qt::ElideRight, labelWidth - 4));
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, gauge.reading);
        QRectF bar(labelWidth, row.center().y() - 4, width() - labelWidth - readingWidth, 8);
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(text, 0.12F));
        painter.drawRoundedRect(bar, 4, 4);
        const double full = bar.width();
        if (gauge.extra > 0) {
            bar.setWidth(full * saturate(gauge.value));
            painter.setBrush(faded(gauge.colour, 0.4F));
            painter.drawRoundedRect(bar, 4, 4);
        }
        bar.setWidth(full * saturate(gauge.value - gauge.extra));
        painter.setBrush(gauge.colour);
        painter.drawRoundedRect(bar, 4, 4);
        row.translate(0, rowHeight());
    }
}

QColor seriesColour(std::size_t index) {
    constexpr std::array<QRgb, 6> colours{0xd55e00, 0xe69f00, 0x0072b2,
                                          0x009e73, 0xcc79a7, 0x56b4e9};
    return colours[index % colours.size()];
}

QColor geneColour(Gene gene) {
    return geneTable[gene].colour;
}

QColor stateColour(State state) {
    return stateTable[state].colour;
}

} // namespace morpheme
