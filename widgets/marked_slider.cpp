#include "widgets/marked_slider.h"

#include <QHelpEvent>
#include <QPainter>
#include <QProxyStyle>
#include <QToolTip>

namespace morpheme {
namespace {

constexpr int markSize = 5; ///< pixels

class JumpingStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_Slider_AbsoluteSetButtons
                   ? int{Qt::LeftButton}
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

MarkedSlider::MarkedSlider() : QSlider(Qt::Horizontal) {
    auto* const style = new JumpingStyle;
    style->setParent(this);
    setStyle(style);
    setMinimumHeight(sizeHint().height() + 2 * markSize);
}

void MarkedSlider::setMarks(std::vector<Mark> marks) {
    if (marks != marks_) {
        marks_ = std::move(marks);
        update();
    }
}

int MarkedSlider::pixelOf(int value) const {
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    return handle / 2 +
           QStyle::sliderPositionFromValue(minimum(), maximum(), value, width() - handle);
}

bool MarkedSlider::event(QEvent* event) {
    QStringList labels;
    if (event->type() == QEvent::ToolTip) {
        const auto* const help = static_cast<QHelpEvent*>(event);
        for (const Mark& mark : marks_) {
            if (std::abs(pixelOf(mark.value) - help->x()) <= markSize) {
                labels << mark.label.toHtmlEscaped();
            }
        }
        if (!labels.isEmpty()) {
            QToolTip::showText(help->globalPos(), "<nobr>" + labels.join("<br>") + "</nobr>", this);
        }
    }
    return !labels.isEmpty() || QSlider::event(event);
}

void MarkedSlider::paintEvent(QPaintEvent* event) {
    QSlider::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().windowText());
    for (const Mark& mark : marks_) {
        const int x = pixelOf(mark.value);
        painter.drawPolygon(
            QPolygon{{x - markSize + 1, 1}, {x + markSize - 1, 1}, {x, markSize + 2}});
    }
}

} // namespace morpheme
