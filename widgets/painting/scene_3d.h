#pragma once

#include <QColor>
#include <QImage>
#include <QVector3D>

#include <optional>
#include <vector>

namespace morpheme {

/// What the 3D view draws. Z is up.
struct Scene3D {
    enum class Setting : std::uint8_t { Ground, Water, Stage };

    struct Capsule {
        QVector3D from;
        QVector3D to;
        float radius = 0; ///< negative for so many pixels at any zoom, with no shading
        QRgb colour = 0;
        bool shadow = true;
    };

    /// Of light, down to the floor.
    struct Cone {
        QVector3D apex;
        QVector3D direction;
        float angle = 0; ///< between its axis and its side
        float reach = 0; ///< at most
        QColor colour;   ///< its alpha is the brightness
    };

    Setting setting = Setting::Ground;
    float floor = 0;
    float tile = 1; ///< the side of the floor's squares
    std::vector<Capsule> capsules;
    std::vector<Cone> cones;
};

struct Viewpoint {
    QVector3D centre;
    float span = 1;      ///< from the centre to the nearer edge of the picture
    float yaw = -0.9F;   ///< of the eye round the centre, from the X axis
    float pitch = 0.42F; ///< above the horizon
    bool orthographic = false;
};

/// Between the world and a picture's pixels.
class Projection {
public:
    Projection(const Viewpoint& viewpoint, QSizeF size);

    /// Pixels for one unit at a place.
    float scaleAt(const QVector3D& place) const;
    /// How much nearer than the centre it is.
    float nearnessOf(const QVector3D& place) const {
        return QVector3D::dotProduct(place - view_.centre, back_);
    }
    /// What is nearer than this cannot be drawn.
    float nearest() const { return view_.orthographic ? INFINITY : 0.9F * distance_; }
    QPointF pixelOf(const QVector3D& place) const;
    QVector3D placeOf(QPointF pixel, float nearness) const;
    /// Where a pixel's ray meets a level plane, if it does.
    std::optional<QVector3D> onLevel(QPointF pixel, float height) const;

    const Viewpoint& viewpoint() const { return view_; }

private:
    Viewpoint view_;
    QPointF middle_;
    float scale_;
    float distance_;
    QVector3D back_;
    QVector3D right_;
    QVector3D up_;
};

/// Draws in software, with a depth buffer. `ratio` is the pixels in one of `size`.
QImage paintScene(const Scene3D& scene, const Viewpoint& viewpoint, QSize size, bool dark = false,
                  qreal ratio = 1);

} // namespace morpheme
