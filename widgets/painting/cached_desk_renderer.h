#pragma once

#include "widgets/painting/desk_painter.h"

#include <QElapsedTimer>

#include <deque>

namespace morpheme {

/// Draws frame after frame of one view. It keeps the ground, and paints again only what has changed
/// or has come into view.
class CachedDeskRenderer {
public:
    const QImage& draw(const Frame& frame, QSize size, const QTransform& view,
                       const DeskStyle& style, std::span<const Vec2> points);

    /// Changes to the ground get only a part of each picture's time, so some may be waiting.
    bool isBehind() const { return !changed_.empty(); }

private:
    void start(const Frame& frame, QSize size, const DeskStyle& style);
    void scroll(const Frame& frame, QPoint by, const DeskStyle& style);
    void noteChanges(const Frame& frame);
    void note(const Box& box);
    void repaint(const Frame& frame, const QRect& pixels, const DeskStyle& style);

    DeskPainter artist_;
    QImage ground_;
    QImage picture_;
    QTransform view_;
    std::deque<QRectF> changed_; ///< in grid units
    QElapsedTimer sinceChanges_;

    // What the ground shows, once those are painted.
    ScenarioPtr scenario_;
    bool depth_ = false;
    float darkness_ = 0;
    std::vector<Piece> pieces_;
    struct ShownSpill {
        Box box;
        float level = 0;
    };
    std::vector<ShownSpill> spills_;
    std::vector<SugarHeap> heaps_;
    std::map<int, PaperSheet> sheets_;
};

} // namespace morpheme
