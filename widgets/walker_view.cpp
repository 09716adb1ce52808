#include "widgets/walker_view.h"

#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QMouseEvent>

namespace morpheme {

WalkerView::WalkerView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Words walking"));
    setMinimumSize(200, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&player_, &GaitPlayer::moved, this, &WalkerView::take);
}

void WalkerView::race(std::vector<Walker> walkers, float reach) {
    nextReach_ = reach;
    held_.reset();
    unsetCursor();
    player_.start(std::move(walkers), trialTicks);
}

void WalkerView::follow(const Walker& walker) {
    nextReach_.reset();
    style_.marked.reset();
    held_.reset();
    setCursor(Qt::OpenHandCursor);
    player_.start({walker});
}

void WalkerView::showMessage(const QString& message) {
    message_ = message;
    gaitFrame_ = {};
    held_.reset();
    player_.start({}, 1);
    update();
}

void WalkerView::take(const GaitFrame& gaitFrame) {
    gaitFrame_ = gaitFrame;
    reach_ = nextReach_;
    if (gaitFrame.lanes.empty()) {
        return;
    }
    if (!held_) {
        camera_ =
            gaitFrame.tick == 0 ? Vec2() : mix(camera_, gaitFrame.lanes.front().centre, 0.12F);
    }
    update();
    emit stepped(gaitFrame.tick);
    if (reach_ && gaitFrame.tick == trialTicks) {
        emit finished();
    }
}

QTransform WalkerView::view() const {
    return closeUp(rect(), *gaitFrame_.walkers->front().model, camera_);
}

QPointF WalkerView::placeOf(int particle) const {
    return view().map(pointOf(gaitFrame_.lanes.front().points[particle]));
}

void WalkerView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (gaitFrame_.lanes.empty()) {
        painter.fillRect(rect(), QColor(paperColour));
        painter.setPen(QColor(0x6a665e));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         message_);
    } else if (reach_) {
        paintLanes(painter, rect(), gaitFrame_, *reach_);
    } else {
        paintCloseUp(painter, rect(), gaitFrame_, camera_, style_);
    }
}

void WalkerView::showEvent(QShowEvent* /*event*/) {
    player_.setRunning(true);
}

void WalkerView::hideEvent(QHideEvent* /*event*/) {
    player_.setRunning(false);
}

void WalkerView::mousePressEvent(QMouseEvent* event) {
    if (!reach_ && !gaitFrame_.lanes.empty()) {
        const Vec2 hand = vectorOf(view().inverted().map(event->position()));
        const std::vector<Vec2>& points = gaitFrame_.lanes.front().points;
        held_ =
            static_cast<int>(std::ranges::min_element(
                                 points, {}, [&](Vec2 point) { return distance(point, hand); }) -
                             points.begin());
        const std::vector<Spring>& strokes = gaitFrame_.walkers->front().model->body.strokes;
        const auto gapTo = [&](const Spring& stroke) {
            return distance(hand, nearestOnSegment(hand, points[stroke.a], points[stroke.b]));
        };
        emit strokeClicked(
            static_cast<int>(std::ranges::min_element(strokes, {}, gapTo) - strokes.begin()));
        mouseMoveEvent(event);
    }
}

void WalkerView::mouseMoveEvent(QMouseEvent* event) {
    if (held_) {
        player_.setGrip(ParticleGrab{*held_, vectorOf(view().inverted().map(event->position()))});
    }
}

void WalkerView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    player_.setGrip({});
}

} // namespace morpheme
