#pragma once

#include "core/gait/letter_load_trial.h"
#include "core/letters/crossings.h"
#include "core/letters/glyph_edits.h"

#include <QPainterPath>
#include <QWidget>

namespace morpheme {

/// The grid of one letter, large. A gesture goes from one point to another: by a drag, by two
/// clicks, or by the arrow keys and Space.
class GlyphCanvas : public QWidget {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Stroke, Brace, Nudge, Join, Erase, Select, Pin, Pull };
    /// Two grid points: a spring, or a particle if they are the same.
    using Ends = std::pair<int, int>;

    explicit GlyphCanvas(QWidget* parent = nullptr);

    void showGlyph(const Glyph& glyph, const LetterLoad& load);
    /// A font's character, in grid units, to draw over.
    void showGhost(const QPainterPath& ghost);
    void setTool(Tool tool);
    const std::optional<Ends>& selection() const { return selection_; }
    void select(std::optional<Ends> ends);
    QPointF placeOf(int point) const;

signals:
    void drawn(int a, int b, morpheme::SpringKind kind);
    void erased(int a, int b);
    /// `continued` within one drag.
    void nudged(int point, morpheme::Vec2 nudge, bool continued);
    void joined(const morpheme::StrokeCrossing& crossing);
    void selectionChanged();
    void pinned(int point);
    void pulled(int point, morpheme::Vec2 force);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QTransform view() const;
    std::optional<Ends> springAt(Vec2 place) const;
    std::optional<int> pointAt(Vec2 place, float reach) const;
    QLineF lineOf(int a, int b) const;
    void nudge(int point, Vec2 to);
    bool nudgeByKey(int key);
    void join(float reach);
    void touch(int point);
    void finish(int point);
    void paintPoints(QPainter& painter) const;
    void paintGesture(QPainter& painter) const;

    Glyph glyph_;
    QPainterPath ghost_;
    LetterLoad load_;
    Tool tool_ = Tool::Stroke;
    std::optional<Ends> selection_;
    std::optional<int> anchor_; ///< where the gesture in hand began
    Vec2 hand_;
    int cursor_ = 0; ///< the keyboard's
    bool usingKeys_ = false;
    bool nudging_ = false; ///< the point in hand has moved
};

} // namespace morpheme
