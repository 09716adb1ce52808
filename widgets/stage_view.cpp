#include "widgets/stage_view.h"

#include "widgets/art/ink.h"
#include "widgets/art/shapes.h"
#include "widgets/art/stage.h"

#include <QMouseEvent>

namespace morpheme {

StageView::StageView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Words walking"));
    setMinimumSize(200, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&paddock_, &Paddock::moved, this, &StageView::take);
}

void StageView::race(std::vector<Walker> walkers, float reach) {
    nextReach_ = reach;
    held_.reset();
    unsetCursor();
    paddock_.start(std::move(walkers), trialTicks);
}

void StageView::follow(const Walker& walker) {
    nextReach_.reset();
    held_.reset();
    setCursor(Qt::OpenHandCursor);
    paddock_.start({walker});
}

void StageView::showMessage(const QString& message) {
    message_ = message;
    strides_ = {};
    held_.reset();
    paddock_.start({}, 1);
    update();
}

void StageView::take(const Strides& strides) {
    strides_ = strides;
    reach_ = nextReach_;
    if (strides.lanes.empty()) {
        return;
    }
    if (!held_) {
        camera_ = strides.tick == 0 ? Vec2() : mix(camera_, strides.lanes.front().centre, 0.12F);
    }
    update();
    if (reach_ && strides.tick == trialTicks) {
        emit finished();
    }
}

QTransform StageView::view() const {
    return closeUp(rect(), *strides_.walkers->front().rig, camera_);
}

QPointF StageView::placeOf(int particle) const {
    return view().map(pointOf(strides_.lanes.front().points[particle]));
}

void StageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (strides_.lanes.empty()) {
        painter.fillRect(rect(), QColor(paperColour));
        painter.setPen(QColor(0x6a665e));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         message_);
    } else if (reach_) {
        paintLanes(painter, rect(), strides_, *reach_);
    } else {
        paintCloseUp(painter, rect(), strides_, camera_);
    }
}

void StageView::showEvent(QShowEvent* /*event*/) {
    paddock_.setRunning(true);
}

void StageView::hideEvent(QHideEvent* /*event*/) {
    paddock_.setRunning(false);
}

void StageView::mousePressEvent(QMouseEvent* event) {
    if (!reach_ && !strides_.lanes.empty()) {
        const Vec2 hand = vectorOf(view().inverted().map(event->position()));
        const std::vector<Vec2>& points = strides_.lanes.front().points;
        held_ =
            static_cast<int>(std::ranges::min_element(
                                 points, {}, [&](Vec2 point) { return distance(point, hand); }) -
                             points.begin());
        mouseMoveEvent(event);
    }
}

void StageView::mouseMoveEvent(QMouseEvent* event) {
    if (held_) {
        paddock_.setGrip(Grip{*held_, vectorOf(view().inverted().map(event->position()))});
    }
}

void StageView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    paddock_.setGrip({});
}

} // namespace morpheme
