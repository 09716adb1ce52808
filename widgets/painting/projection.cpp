#include "widgets/painting/scene_3d.h"

#include <cmath>

namespace morpheme {

Projection::Projection(const Viewpoint& viewpoint, QSizeF size)
    : view_(viewpoint), middle_(size.width() / 2, size.height() / 2),
      scale_(static_cast<float>(std::min(middle_.x(), middle_.y())) / viewpoint.span),
      distance_(4 * viewpoint.span),
      back_(std::cos(viewpoint.yaw) * std::cos(viewpoint.pitch),
            std::sin(viewpoint.yaw) * std::cos(viewpoint.pitch), std::sin(viewpoint.pitch)),
      right_(-std::sin(viewpoint.yaw), std::cos(viewpoint.yaw), 0),
      up_(QVector3D::crossProduct(back_, right_)) {}

float Projection::scaleAt(const QVector3D& place) const {
    return view_.orthographic
               ? scale_
               : scale_ * distance_ / (distance_ - std::min(nearnessOf(place), nearest()));
}

QPointF Projection::pixelOf(const QVector3D& place) const {
    const QVector3D offset = place - view_.centre;
    return middle_ +
           QPointF(QVector3D::dotProduct(offset, right_), -QVector3D::dotProduct(offset, up_)) *
               scaleAt(place);
}

QVector3D Projection::placeOf(QPointF pixel, float nearness) const {
    const QVector3D onAxis = view_.centre + nearness * back_;
    const QPointF offset = (pixel - middle_) / scaleAt(onAxis);
    return onAxis + static_cast<float>(offset.x()) * right_ - static_cast<float>(offset.y()) * up_;
}

std::optional<QVector3D> Projection::onLevel(QPointF pixel, float height) const {
    const QVector3D near = placeOf(pixel, 0);
    const QVector3D ray = placeOf(pixel, -view_.span) - near;
    const QVector3D place = near + ray * ((height - near.z()) / ray.z());
    return ray.z() < 0 && nearnessOf(place) < nearest() ? std::optional(place) : std::nullopt;
}

} // namespace morpheme
