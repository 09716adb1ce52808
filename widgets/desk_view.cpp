#include "widgets/desk_view.h"

#include "widgets/art/shapes.h"

#include <QApplication>
#include <QGraphicsItem>
#include <QStyleOptionGraphicsItem>
#include <QWheelEvent>

namespace morpheme {
namespace {

constexpr double readableZoom = 4.4;
constexpr double closestZoom = 48;

CreatureId selectedIn(const FramePtr& frame) {
    return frame && frame->selected ? frame->selected->id : 0;
}

} // namespace

class DeskView::Life final : public QGraphicsItem {
public:
    explicit Life(const DeskView& view) : view_(view) { setFlag(ItemUsesExtendedStyleOption); }

    QRectF boundingRect() const override { return {0, 0, largestDesk, largestDesk}; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option,
               QWidget* /*widget*/) override {
        if (view_.frame_) {
            painter_.paintLife(*painter, *view_.frame_, option->exposedRect, view_.style_);
        }
    }

private:
    const DeskView& view_;
    DeskPainter painter_;
};

DeskView::DeskView(QWidget* parent) : QGraphicsView(parent), life_(new Life(*this)) {
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(life_);
    life_->setAcceptedMouseButtons(Qt::NoButton);
    setAccessibleName(tr("The desk"));
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setFrameShape(NoFrame);
    setCacheMode(CacheBackground);
    setViewportUpdateMode(FullViewportUpdate);
    setDragMode(ScrollHandDrag);
    setResizeAnchor(AnchorViewCenter);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(360, 220);
}

void DeskView::showFrame(const FramePtr& frame) {
    const FramePtr before = std::exchange(frame_, frame);
    if (!before || before->run != frame->run) {
        setSceneRect({{}, pointOf(frame->scenario->terrain.size)});
        setZoom(std::max(readableZoom, fittingZoom()));
        centerOn(sceneRect().center());
    }
    if (frame->selected && selectedIn(before) != selectedIn(frame)) {
        ensureVisible(
            rectOf(Box::around(frame->selected->position(), frame->selected->body().radius)), 24,
            24);
    }
    viewport()->update();
}

void DeskView::setDeskStyle(DeskStyle style) {
    style_ = style;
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

void DeskView::setZoom(double zoom) {
    fitted_ = zoom <= fittingZoom();
    zoom = std::max(fittingZoom(), std::min(zoom, closestZoom));
    setTransform(QTransform::fromScale(zoom, zoom));
    resetCachedContent();
}

void DeskView::zoomBy(double factor) {
    setZoom(zoom() * factor);
}
void DeskView::zoomToFit() {
    setZoom(0);
}

void DeskView::pickNeighbour(int step) {
    if (frame_ && !frame_->figures.empty()) {
        const auto& figures = frame_->figures;
        const auto count = std::ssize(figures);
        const auto found = std::ranges::find(figures, selectedIn(frame_), &Figure::id);
        emit picked(
            figures[found == figures.end() ? 0 : (found - figures.begin() + step + count) % count]
                .id);
    }
}

CreatureId DeskView::creatureAt(Vec2 point) const {
    CreatureId nearest = 0;
    float least = std::max(3.0F, static_cast<float>(12 / zoom()));
    for (const Figure& figure : frame_->figures) {
        for (const Vec2 particle : frame_->pointsOf(figure)) {
            if (distance(particle, point) < least) {
                least = distance(particle, point);
                nearest = figure.id;
            }
        }
    }
    return nearest;
}

void DeskView::drawBackground(QPainter* painter, const QRectF& rect) {
    painter->fillRect(rect, QColor(0x34302c));
    if (frame_) {
        DeskPainter::paintWood(*painter, *frame_, rect);
    }
}

void DeskView::wheelEvent(QWheelEvent* event) {
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(1.2, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

void DeskView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->pos();
    QGraphicsView::mousePressEvent(event);
}

void DeskView::mouseReleaseEvent(QMouseEvent* event) {
    QGraphicsView::mouseReleaseEvent(event);
    if (frame_ && event->button() == Qt::LeftButton &&
        (event->pos() - pressed_).manhattanLength() < QApplication::startDragDistance()) {
        emit picked(creatureAt(vectorOf(mapToScene(event->pos()))));
    }
}

void DeskView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    setZoom(fitted_ ? 0 : zoom());
}

} // namespace morpheme
