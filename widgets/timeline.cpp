#include "widgets/timeline.h"

#include "widgets/display_names.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProxyStyle>
#include <QSlider>

namespace morpheme {
namespace {

/// A click goes to that moment, as in a video player.
class JumpingStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_Slider_AbsoluteSetButtons
                   ? int{Qt::LeftButton}
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

int secondOf(Tick tick) {
    return static_cast<int>(
        std::min<Tick>((tick + ticksPerSecond - 1) / ticksPerSecond, 2'000'000'000));
}

} // namespace

Timeline::Timeline(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), clock_(new QLabel) {
    auto* const style = new JumpingStyle;
    style->setParent(this);
    slider_->setStyle(style);
    slider_->setObjectName("timeline");
    slider_->setAccessibleName(tr("Timeline"));
    slider_->setToolTip(
        tr("Drag back to any moment. Play on to see the same again, or change something to fork."));
    slider_->setPageStep(30);
    slider_->setMaximum(0);
    clock_->setMinimumWidth(fontMetrics().horizontalAdvance("0:00:00 / 0:00:00"));
    clock_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 12, 2);
    layout->addWidget(new QLabel(tr("Timeline")));
    layout->addWidget(slider_, 1);
    layout->addWidget(clock_);
    setFocusProxy(slider_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int second) { emit sought(Tick{second} * ticksPerSecond); });
}

void Timeline::showFrame(const Frame& frame) {
    const Tick tick = frame.seeking.value_or(frame.sample.tick);
    clock_->setText(clockText(tick) + " / " + clockText(frame.horizon));
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(secondOf(frame.horizon));
        slider_->setValue(secondOf(tick));
    }
}

} // namespace morpheme
