#include "widgets/desk_view.h"

#include "widgets/desk_legend.h"
#include "widgets/display_names.h"
#include "widgets/painting/lamp.h"
#include "widgets/painting/qt_conversions.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainterPath>
#include <QScrollBar>
#include <QWheelEvent>

namespace morpheme {
namespace {

constexpr double readableZoom = 4.4;
constexpr double closestZoom = 48;

CreatureId selectedIn(const FramePtr& frame) {
    return frame && frame->selected ? frame->selected->id : 0;
}

} // namespace

DeskView::DeskView(QWidget* parent) : QGraphicsView(parent) {
    setScene(new QGraphicsScene(this));
    setAccessibleName(tr("The desk"));
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);
    setViewportUpdateMode(FullViewportUpdate);
    setDragMode(ScrollHandDrag);
    setResizeAnchor(AnchorViewCenter);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(360, 220);
    between_.setSingleShot(true);
    between_.setTimerType(Qt::PreciseTimer);
    connect(&between_, &QTimer::timeout, this, &DeskView::showBetween);
    sinceFrame_.start();
    sinceGlide_.start();
}

void DeskView::showFrame(const FramePtr& frame) {
    const FramePtr before = std::exchange(frame_, frame);
    if (!before || before->run != frame->run ||
        before->scenario->terrain.size != frame->scenario->terrain.size) {
        cancelDrag();
        setSceneRect({{}, pointOf(frame->scenario->terrain.size)});
        setZoom(style_.overview ? 0 : std::max(readableZoom, fillingZoom()));
        centerOn(sceneRect().center());
    }
    const bool jumped =
        before && !frame->seeking && (before->seeking || before->sample.tick > frame->sample.tick);
    if (frame->selected && (selectedIn(before) != selectedIn(frame) || jumped) && !dragging_) {
        reveal(morpheme::Box::around(frame->selected->position(), frame->selected->body().radius));
    }
    const bool next = before && before->run == frame->run &&
                      frame->sample.tick == before->sample.tick + 1 && !frame->paused;
    style_.blurred = style_.overview && fitted_ && before && !frame->paused &&
                     frame->sample.tick - before->sample.tick > 2 * Tick{ticksPerSecond};
    hurried_ =
        before && !frame->paused && frame->sample.tick - before->sample.tick > Tick{3} * pulseTicks;
    before_ = next ? before : nullptr;
    frameGap_ = std::min<qint64>(sinceFrame_.restart(), 200);
    showBetween();
}

void DeskView::reveal(const morpheme::Box& box) {
    ensureVisible(rectOf(box), 24, 24);
    const QPointF middle = rectOf(box).center();
    if (const QWidget* const over = childAt(mapFromScene(middle));
        over != nullptr && over != viewport()) {
        centerOn(middle); // out from under a card
    }
}

/// The world moves 30 times a second, or fewer when it is slowed; the picture moves 60.
void DeskView::showBetween() {
    constexpr int pictureMs = 16;
    const float share = static_cast<float>(sinceFrame_.elapsed() + pictureMs) /
                        static_cast<float>(std::max<qint64>(1, frameGap_));
    points_.clear();
    between_.stop();
    if (before_ && share < 0.8F) {
        points_ = pointsBetween(*before_, *frame_, share);
        between_.start(pictureMs);
    }
    if (following_ && frame_->selected && !dragging_) {
        centerOn(pointOf(frame_->selected->position()));
    } else if (goal_) {
        glide();
    }
    viewport()->update();
}

void DeskView::glide() {
    constexpr float easingMs = 600;
    constexpr float nearEnough = 6; // so that it does not shake with each step
    const auto elapsed = static_cast<float>(std::min<qint64>(sinceGlide_.restart(), 100));
    const Vec2 way = *goal_ - middle();
    const QPoint pixels = (pointOf(unit(way) * std::max(0.0F, length(way) - nearEnough)) *
                           (zoom() * elapsed / easingMs))
                              .toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + pixels.y());
    if (!between_.isActive()) {
        goal_.reset();
    }
}

void DeskView::setFollowing(bool following) {
    constexpr double closeZoom = 12;
    if (std::exchange(following_, following) != following) {
        emit followingChanged(following);
    }
    if (following && frame_) {
        setZoom(std::max(zoom(), closeZoom));
        if (!frame_->selected) {
            emit picked(frame_->creatureAt(middle(), largestDesk));
        }
        showBetween();
    }
}

Box DeskView::seen() const {
    return {onDesk(vectorOf(mapToScene(0, 0))),
            onDesk(vectorOf(mapToScene(viewport()->rect().bottomRight())))};
}

void DeskView::setDeskStyle(DeskStyle style) {
    style_ = std::move(style);
    viewport()->update();
}

void DeskView::light(CreatureTest creatures) {
    style_.lit = std::move(creatures);
    viewport()->update();
}

Vec2 DeskView::middle() const {
    return vectorOf(mapToScene(viewport()->rect().center()));
}

double DeskView::fittingZoom() const {
    return frame_ ? std::min(viewport()->width() / sceneRect().width(),
                             viewport()->height() / sceneRect().height())
                  : 1;
}

double DeskView::fillingZoom() const {
    return frame_ ? std::max(viewport()->width() / sceneRect().width(),
                             viewport()->height() / sceneRect().height())
                  : 1;
}

void DeskView::setZoom(double zoom) {
    fitted_ = zoom <= fittingZoom() && (zoom < fillingZoom() || style_.overview);
    zoom = std::max(fittingZoom(), std::min(zoom, closestZoom));
    setTransform(QTransform::fromScale(zoom, zoom));
}

void DeskView::zoomBy(double factor) {
    setZoom(zoom() * factor);
}
void DeskView::zoomToFit() {
    setZoom(0);
}

void DeskView::pickNeighbour(int step) {
    if (frame_ && !frame_->creatures.empty()) {
        const auto& creatures = frame_->creatures;
        const auto count = std::ssize(creatures);
        const auto found = std::ranges::find(creatures, selectedIn(frame_), &CreatureSnapshot::id);
        emit picked(
            creatures[found == creatures.end() ? 0
                                               : (found - creatures.begin() + step + count) % count]
                .id);
    }
}

void DeskView::setTool(DeskTool* tool) {
    cancelDrag();
    tool_ = tool;
    viewport()->update();
}

bool DeskView::cancelDrag() {
    if (dragging_) {
        tool_->cancel();
        viewport()->update();
    }
    return std::exchange(dragging_, false);
}

float DeskView::slack() const {
    return std::max(3.0F, static_cast<float>(12 / zoom()));
}

Vec2 DeskView::onDesk(Vec2 place) const {
    return morpheme::Box{{}, frame_->scenario->terrain.size}.nearest(place);
}

void DeskView::point(Vec2 place) {
    if (tool_ && frame_) {
        tool_->move(onDesk(place));
        viewport()->update();
    }
}

void DeskView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    if (!frame_) {
        return;
    }
    const bool keyed = tool_ != nullptr && cursor_ && hasFocus();
    const ScopedPainterPose placed(*painter);
    painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    if (tool_) {
        tool_->paint(*painter, keyed || underMouse());
    }
    if (keyed) {
        const double arm = 9 / zoom();
        const QPointF at = pointOf(*cursor_);
        QPainterPath cross;
        cross.addRect(at.x() - arm, at.y(), 2 * arm, 0);
        cross.addRect(at.x(), at.y() - arm, 0, 2 * arm);
        paintHighlight(*painter, cross);
    }
    painter->resetTransform();
    painter->setFont(font());
    paintLegend(*painter, viewport()->rect(), *frame_, style_);
    paintLampAndHover(*painter);
}

/// It hangs over the desk, so it stays in view while the desk moves under it.
QRectF DeskView::lampSquare() const {
    const double side = style_.overview ? 0 : std::min(130.0, 0.28 * viewport()->height());
    const QPoint place = mapFromScene(lampPlace * sceneRect().width(), 0);
    return {QPointF(std::max(0, place.x()), std::max(0, place.y())), QSizeF(side, side)};
}

QString DeskView::hoverText() const {
    if (!pointer_ || !frame_ || dragging_ || style_.blurred) {
        return {};
    }
    if (tool_ == nullptr && lampShadeIn(lampSquare()).contains(*pointer_)) {
        return frame_->lamp.on ? tr("Click the lamp to make it night")
                               : tr("Click the lamp to make it day");
    }
    const CreatureSnapshot* const shown =
        frame_->find(frame_->creatureAt(vectorOf(mapToScene(*pointer_)), slack()));
    return shown ? textOf(shown->phenotype->genome.word) + " · " + labelOf(shown->state)
                 : QString();
}

void DeskView::paintLampAndHover(QPainter& painter) {
    if (const QRectF square = lampSquare(); !square.isEmpty()) {
        const QSize pixels = (square.size() * devicePixelRatio()).toSize();
        const float light = frame_->lamp.on ? 1 : 0; // at once, though dusk takes its time
        if (std::exchange(lampLight_, light) != light || lamp_.size() != pixels) {
            lamp_ = QPixmap(pixels);
            lamp_.fill(Qt::transparent);
            QPainter own(&lamp_);
            paintLamp(own, lamp_.rect(), lampLight_);
        }
        painter.drawPixmap(square.toRect(), lamp_);
    }
    if (const QString text = hoverText(); !text.isEmpty()) {
        QFont bold = font();
        bold.setBold(true);
        QRect box({}, QFontMetrics(bold).size(0, text) + QSize(16, 8));
        box.moveCenter(*pointer_ + QPoint(0, pointer_->y() > 3 * box.height()
                                                 ? -3 * box.height() / 2
                                                 : 2 * box.height()));
        box.moveLeft(std::max(0, std::min(box.left(), viewport()->width() - box.width())));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(30, 26, 22, 215));
        painter.drawRoundedRect(box, 5, 5);
        painter.setFont(bold);
        painter.setPen(Qt::white);
        painter.drawText(box, Qt::AlignCenter, text);
    }
}

void DeskView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, Vec2> arrows{{Qt::Key_Left, {-1, 0}},
                                     {Qt::Key_Right, {1, 0}},
                                     {Qt::Key_Up, {0, -1}},
                                     {Qt::Key_Down, {0, 1}}};
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (tool_ == nullptr || !frame_ || !(enter || arrows.contains(event->key()))) {
        QGraphicsView::keyPressEvent(event);
        return;
    }
    const float stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 5;
    const Vec2 start = frame_->selected ? frame_->selected->position() : middle();
    cursor_ = onDesk(cursor_.value_or(start) + (enter ? Vec2() : arrows.at(event->key()) * stride));
    ensureVisible(rectOf(morpheme::Box::around(*cursor_, 1)));
    point(*cursor_);
    if (enter && std::exchange(dragging_, false)) {
        tool_->release();
    } else if (enter) {
        dragging_ = tool_->press(*cursor_, slack());
    }
}

void DeskView::mouseMoveEvent(QMouseEvent* event) {
    cursor_.reset();
    pointer_ = event->pos();
    if (frame_ && frame_->paused) {
        viewport()->update();
    }
    if (!dragging_ && event->buttons().testFlag(Qt::LeftButton) &&
        (event->pos() - pressed_).manhattanLength() >= QApplication::startDragDistance()) {
        setFollowing(false);
        emit panned();
    }
    point(vectorOf(mapToScene(event->pos())));
    QGraphicsView::mouseMoveEvent(event);
}

void DeskView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void DeskView::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    viewport()->update();
}

void DeskView::drawBackground(QPainter* painter, const QRectF& rect) {
    if (!frame_) {
        painter->fillRect(rect, QColor(besideTheDesk));
        return;
    }
    const ScopedPainterPose placed(*painter);
    const double sharpness = devicePixelRatio();
    const QTransform view(zoom() * sharpness, 0, 0, zoom() * sharpness,
                          std::round(viewportTransform().dx() * sharpness),
                          std::round(viewportTransform().dy() * sharpness));
    DeskStyle style = style_;
    style.largeness *= static_cast<float>(sharpness);
    style.moments = style.moments && !hurried_;
    const QImage& picture =
        canvas_.draw(*frame_, viewport()->size() * sharpness, view, style, points_);
    painter->resetTransform();
    painter->drawImage(QRectF({}, QSizeF(picture.size()) / sharpness), picture);
    if (canvas_.isBehind() && frame_->paused) {
        QTimer::singleShot(0, viewport(), qOverload<>(&QWidget::update));
    }
}

void DeskView::wheelEvent(QWheelEvent* event) {
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

void DeskView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->pos();
    cancelDrag();
    const QPointF place = mapToScene(event->pos());
    if (tool_ != nullptr && frame_ && event->button() == Qt::LeftButton &&
        sceneRect().contains(place)) {
        point(vectorOf(place));
        dragging_ = tool_->press(vectorOf(place), slack());
    }
    if (!dragging_) {
        QGraphicsView::mousePressEvent(event);
    }
}

void DeskView::mouseReleaseEvent(QMouseEvent* event) {
    const Vec2 place = vectorOf(mapToScene(event->pos()));
    if (std::exchange(dragging_, false)) {
        point(place);
        tool_->release();
        return;
    }
    QGraphicsView::mouseReleaseEvent(event);
    if (frame_ && tool_ == nullptr && event->button() == Qt::LeftButton &&
        (event->pos() - pressed_).manhattanLength() < QApplication::startDragDistance()) {
        lampShadeIn(lampSquare()).contains(event->pos()) ? emit lampClicked()
                                                         : emit picked(frame_ -> creatureAt(
                                                                           place, slack()));
    }
}

void DeskView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    setZoom(fitted_ ? 0 : std::max(zoom(), fillingZoom()));
}

} // namespace morpheme
