#include "widgets/scene_3d_view.h"

#include "widgets/text_style.h"

#include <QKeyEvent>
#include <QPainter>

#include <map>

namespace morpheme {
namespace {

constexpr double handleRadius = 6;
constexpr float lowestPitch = 0.03F;
constexpr float highestPitch = 1.55F;

} // namespace

Scene3DView::Scene3DView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("3D view"));
    setToolTip(tr("Drag to orbit, scroll to zoom, and double-click to go back"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setMinimumSize(240, 160);
}

void Scene3DView::display(Scene3D scene, const Viewpoint& viewpoint) {
    scene_ = std::move(scene);
    viewpoint_ = viewpoint;
    update();
}

void Scene3DView::setHandles(std::vector<QVector3D> handles) {
    handles_ = std::move(handles);
    update();
}

void Scene3DView::setCaption(const QString& caption) {
    caption_ = caption;
    setAccessibleDescription(caption);
    update();
}

Projection Scene3DView::projection() const {
    Viewpoint own = viewpoint_;
    own.yaw += static_cast<float>(turn_.x());
    own.pitch = std::clamp(own.pitch + static_cast<float>(turn_.y()), lowestPitch, highestPitch);
    own.span /= static_cast<float>(zoom_);
    return heldProjection_.value_or(Projection(own, size()));
}

void Scene3DView::paintEvent(QPaintEvent* /*event*/) {
    const Projection seen = projection();
    const bool dark = isDark(palette());
    QPainter painter(this);
    painter.drawImage(0, 0, paintScene(scene_, seen.viewpoint(), size(), dark, devicePixelRatio()));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0x30, 0x36, 0x40), 1.5));
    painter.setBrush(Qt::white);
    for (const QVector3D& handle : handles_) {
        painter.drawEllipse(seen.pixelOf(handle), handleRadius, handleRadius);
    }
    painter.setPen(QColor(dark || scene_.setting == Scene3D::Setting::Stage ? 0xE8E8E8 : 0x20242C));
    painter.drawText(rect().adjusted(largeSpace, largeSpace, -largeSpace, 0), Qt::TextWordWrap,
                     caption_);
    if (hasFocus()) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect());
    }
}

int Scene3DView::handleAt(QPointF pixel) const {
    const Projection seen = projection();
    const auto gap = [&](const QVector3D& handle) {
        return QLineF(seen.pixelOf(handle), pixel).length();
    };
    const auto nearest = std::ranges::min_element(handles_, {}, gap);
    return nearest != handles_.end() && gap(*nearest) < 2 * handleRadius
               ? static_cast<int>(nearest - handles_.begin())
               : -1;
}

void Scene3DView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    moved_ = false;
    if (event->button() == Qt::RightButton ||
        event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        emit marked(handleAt(pointer_), pointer_);
    } else if (held_ = handleAt(pointer_); held_ >= 0) {
        heldProjection_ = projection();
    }
}

void Scene3DView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF way = event->position() - std::exchange(pointer_, event->position());
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(handleAt(pointer_) >= 0 ? Qt::SizeAllCursor : Qt::OpenHandCursor);
    } else if (held_ < 0) {
        steer({-0.008 * way.x(), 0.008 * way.y()}, 1);
    } else if (held_ < std::ssize(handles_)) {
        const QVector3D handle = handles_[held_];
        const auto place = handle.z() == scene_.floor
                               ? projection().onLevel(pointer_, scene_.floor)
                               : projection().placeOf(pointer_, projection().nearnessOf(handle));
        if (place) {
            emit dragged(held_, *place, std::exchange(moved_, true));
        }
    }
}

void Scene3DView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_ = -1;
    heldProjection_.reset();
    update();
}

void Scene3DView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier) {
        goBack();
    } else {
        mousePressEvent(event);
    }
}

void Scene3DView::wheelEvent(QWheelEvent* event) {
    steer({}, std::pow(1.0015, event->angleDelta().y()));
}

void Scene3DView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, std::pair<QPointF, double>> moves{
        {Qt::Key_Left, {{-0.15, 0}, 1}}, {Qt::Key_Right, {{0.15, 0}, 1}},
        {Qt::Key_Up, {{0, 0.1}, 1}},     {Qt::Key_Down, {{0, -0.1}, 1}},
        {Qt::Key_Plus, {{}, 1.25}},      {Qt::Key_Equal, {{}, 1.25}},
        {Qt::Key_Minus, {{}, 0.8}}};
    if (const auto move = moves.find(event->key()); move != moves.end()) {
        steer(move->second.first, move->second.second);
    } else if (event->key() == Qt::Key_Home) {
        goBack();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Scene3DView::steer(QPointF turn, double zoom) {
    turn_ += turn;
    turn_.setY(std::clamp<double>(turn_.y(), lowestPitch - viewpoint_.pitch,
                                  highestPitch - viewpoint_.pitch));
    zoom_ = std::clamp(zoom_ * zoom, 0.05, 30.0);
    update();
}

void Scene3DView::goBack() {
    turn_ = {};
    zoom_ = 1;
    update();
}

} // namespace morpheme
