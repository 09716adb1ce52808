#include "widgets/timeline.h"

#include "widgets/display_names.h"
#include "widgets/marked_slider.h"
#include "widgets/text_style.h"

#include <QHBoxLayout>
#include <QLabel>

namespace morpheme {
namespace {

int secondOf(Tick tick) {
    return static_cast<int>(
        std::min<Tick>((tick + ticksPerSecond - 1) / ticksPerSecond, 2'000'000'000));
}

} // namespace

Timeline::Timeline(QWidget* parent)
    : QWidget(parent), slider_(new MarkedSlider), clock_(new QLabel) {
    slider_->setObjectName("timeline");
    slider_->setAccessibleName(tr("Timeline"));
    slider_->setToolTip(
        tr("Drag back to any moment. Play on to see the same again, or change something to fork."));
    slider_->setPageStep(30);
    slider_->setMaximum(0);
    clock_->setMinimumWidth(fontMetrics().horizontalAdvance("0:00:00 / 0:00:00"));
    clock_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(smallSpace, 0, largeSpace, 0);
    layout->addWidget(slider_, 1);
    layout->addWidget(clock_);
    setFocusProxy(slider_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int second) { emit sought(Tick{second} * ticksPerSecond); });
}

void Timeline::showFrame(const Frame& frame) {
    const Tick tick = frame.seeking.value_or(frame.sample.tick);
    clock_->setText(clockText(tick) + " / " + clockText(std::max(tick, frame.horizon)));
    if (frame.history && std::exchange(marked_, frame.history) != frame.history) {
        std::vector<MarkedSlider::Mark> marks;
        marks.reserve(marked_->events.size());
        for (const HistoryEvent& event : marked_->events) {
            marks.push_back({secondOf(event.tick), clockText(event.tick) + "  " + labelOf(event)});
        }
        slider_->setMarks(std::move(marks));
    }
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(secondOf(frame.horizon));
        slider_->setValue(secondOf(tick));
    }
}

} // namespace morpheme
