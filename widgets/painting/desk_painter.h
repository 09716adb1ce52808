#pragma once

#include "widgets/painting/creatures.h"
#include "widgets/painting/desk_overlays.h"
#include "widgets/painting/paper_painter.h"

#include <QBrush>
#include <QPainterPath>
#include <QRectF>

namespace morpheme {

/// What the viewer has asked to see.
struct DeskStyle {
    Colouring colouring = Colouring::Diet;
    Gene gene{}; ///< to colour by
    bool braces = false;
    bool territory = false;
    bool depth = false;
    bool sight = false;
    bool routes = false;
    std::size_t locus = 0; ///< that it is coloured by
    /// For a small view of the whole desk: bold ink, and no night or falling paper.
    bool overview = false;
    bool blurred = false; ///< time runs too fast to read words, so letters are specks
    CreatureTest lit;     ///< if there is one, these are lit up and the others fade
    bool marked = false;  ///< released words and their descendants show their colours
};

/// Draws a frame, for the window and for pictures alike.
class DeskPainter {
public:
    /// What lies or stands on the desk, as far as it is `exposed`. It changes little, so a view can
    /// keep it.
    void paintGround(QPainter& painter, const Frame& frame, const QRectF& exposed,
                     const DeskStyle& style);

    /// All that moves, over the ground. `view` takes grid units to pixels, and `points` stand in
    /// for the frame's, if there are any.
    void paintLife(QImage& picture, const QTransform& view, const Frame& frame,
                   const DeskStyle& style, std::span<const Vec2> points = {});

private:
    ScenarioPtr scenario_; ///< that the brushes are for
    std::map<std::size_t, std::pair<Box, QBrush>>
        coffee_; ///< with the spill's box, which events change
    PaperPainter sheets_;
    DepthOverlay depth_;
};

/// The wood's, in steps, so that a gradual change seldom paints the whole ground again.
float shownDarkness(const Frame& frame);

/// Outlines something in yellow.
void paintHighlight(QPainter& painter, const QPainterPath& path,
                    Qt::PenStyle style = Qt::SolidLine);

/// A piece as it would be if it were put down now, with its coffee, sugar or paper.
void paintFreshPiece(QPainter& painter, const Piece& piece, const TerrainSettings& settings);

} // namespace morpheme
