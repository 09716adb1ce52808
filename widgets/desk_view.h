#pragma once

#include "widgets/desk_tool.h"
#include "widgets/painting/cached_desk_renderer.h"

#include <QElapsedTimer>
#include <QGraphicsView>
#include <QTimer>

namespace morpheme {

/// The desk, with pan, zoom and picking. The scene is in grid units, and holds no items: a canvas
/// draws it all.
class DeskView : public QGraphicsView {
    Q_OBJECT

public:
    explicit DeskView(QWidget* parent = nullptr);

    void showFrame(const FramePtr& frame);
    const DeskStyle& deskStyle() const { return style_; }
    /// With `overview`, each desk starts wholly in view.
    void setDeskStyle(DeskStyle style);
    /// Null for nobody.
    void light(CreatureTest creatures);

    /// Null for none. With a tool, the arrow keys move a cursor, and Enter presses and releases.
    void setTool(DeskTool* tool);
    /// Ends a drag with nothing done; returns whether there was one.
    bool cancelDrag();

    /// Keeps the selected creature in the middle.
    void setFollowing(bool following);
    /// Moves smoothly towards a place, from the next frame on.
    void glideTo(Vec2 place) { goal_ = place; }
    morpheme::Box seen() const;
    Vec2 middle() const;

    /// Pixels for each grid unit.
    double zoom() const { return transform().m11(); }
    void zoomBy(double factor);
    void zoomToFit();

    /// Picks the creature `step` places on from the selected one, in order of birth.
    void pickNeighbour(int step);

    /// The word of the creature under the pointer, with what it is doing; empty for none.
    QString hoverText() const;

signals:
    /// 0 for nobody.
    void picked(morpheme::CreatureId id);
    void lampClicked();
    void followingChanged(bool following);
    /// The user has dragged the view, which ends following.
    void panned();

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    double fittingZoom() const;
    /// The least at which the desk leaves no part of the view bare.
    double fillingZoom() const;
    QRectF lampSquare() const;
    void paintLampAndHover(QPainter& painter);
    void setZoom(double zoom);
    float slack() const;
    void showBetween();
    void glide();
    void reveal(const morpheme::Box& box);
    Vec2 onDesk(Vec2 place) const;
    void point(Vec2 place);

    FramePtr frame_;
    FramePtr before_;          ///< while the picture is on its way from that frame to the latest
    std::vector<Vec2> points_; ///< as drawn
    QTimer between_;
    QElapsedTimer sinceFrame_;
    qint64 frameGap_ = 0; ///< milliseconds
    bool following_ = false;
    std::optional<Vec2> goal_; ///< until the picture has caught up with the frame
    QElapsedTimer sinceGlide_;
    bool hurried_ = false; ///< time runs so fast that marks would only flash
    DeskStyle style_;
    CachedDeskRenderer canvas_;
    QPoint pressed_;
    bool fitted_ = false;
    DeskTool* tool_ = nullptr;
    bool dragging_ = false;
    std::optional<Vec2> cursor_;    ///< the keyboard's
    std::optional<QPoint> pointer_; ///< while it is over the view
    QPixmap lamp_;
    float lampLight_ = -1; ///< as that shows it
};

} // namespace morpheme
