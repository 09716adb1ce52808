#pragma once

#include "widgets/painting/scene_3d.h"

#include <QWidget>

namespace morpheme {

/// The 3D view. Drag or use the arrow keys to orbit, scroll or press + and - to zoom, and
/// double-click or press Home to go back.
class Scene3DView : public QWidget {
    Q_OBJECT

public:
    explicit Scene3DView(QWidget* parent = nullptr);

    /// The user's turning and zooming are on top of `viewpoint`.
    void display(Scene3D scene, const Viewpoint& viewpoint);
    /// Places that can be dragged: across the picture, or along the floor if they lie on it.
    void setHandles(std::vector<QVector3D> handles);
    /// Written over the top left corner.
    void setCaption(const QString& caption);

    Projection projection() const;
    const Scene3D& scene() const { return scene_; }

signals:
    /// `continued` is set for all but the first move of a drag.
    void dragged(int handle, const QVector3D& place, bool continued);
    /// A click with Shift or Ctrl, or with the right button, on a handle or on nothing (-1).
    void marked(int handle, const QPointF& pixel);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int handleAt(QPointF pixel) const;
    void steer(QPointF turn, double zoom);
    void goBack();

    Scene3D scene_;
    Viewpoint viewpoint_;
    QPointF turn_; ///< of yaw and pitch
    double zoom_ = 1;
    QString caption_;
    std::vector<QVector3D> handles_;
    int held_ = -1;
    std::optional<Projection> heldProjection_; ///< the picture stands still under a drag
    bool moved_ = false;
    QPointF pointer_;
};

} // namespace morpheme
