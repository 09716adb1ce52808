#pragma once

#include "widgets/painting/desk_painter.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>

#include <deque>

namespace morpheme {

/// Draws frame after frame of one view. It keeps the ground, and paints again only what has changed
/// or has come into view.
class CachedDeskRenderer {
public:
    /// Live, changes to the ground get only a part of each picture's time.
    enum class Pace : std::uint8_t { Live, Exact };

    explicit CachedDeskRenderer(Pace pace = Pace::Live) : pace_(pace) {}

    const QImage& draw(const Frame& frame, QSize size, const QTransform& view,
                       const DeskStyle& style, std::span<const Vec2> points);

    /// Whether changes to the ground are waiting.
    bool isBehind() const { return !changed_.empty(); }

private:
    void start(const Frame& frame, QSize size, const DeskStyle& style);
    void scroll(const Frame& frame, QPoint by, const DeskStyle& style);
    void repaintSpills(const Frame& frame, const DeskStyle& style);
    void noteChanges(const Frame& frame);
    void note(const Box& box);
    void repaint(const Frame& frame, const QRect& pixels, const DeskStyle& style);

    Pace pace_;
    DeskPainter artist_;
    QImage ground_;
    QImage picture_;
    QTransform view_;
    std::deque<QRectF> changed_; ///< in grid units
    QElapsedTimer sinceChanges_;
    QDeadlineTimer nextSpills_;

    // What the ground shows, once those are painted.
    ScenarioPtr scenario_;
    bool depth_ = false;
    float darkness_ = 0;
    std::vector<Piece> pieces_;
    std::vector<Spill> spills_;
    std::vector<SugarHeap> heaps_;
    std::map<int, PaperSheet> sheets_;
};

} // namespace morpheme
