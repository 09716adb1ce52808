#pragma once

#include "widgets/painting/creatures.h"
#include "widgets/painting/desk_overlays.h"
#include "widgets/painting/paper_painter.h"

#include <QBrush>
#include <QPainterPath>
#include <QRectF>

namespace morpheme {

inline constexpr QRgb besideTheDesk = 0x34302c;

/// What the viewer has asked to see.
struct DeskStyle {
    Colouring colouring = Colouring::Species;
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
    bool night = true;
    bool edges = true;    ///< round the ink on dry wood
    bool moments = false; ///< births, matings, kills and infections are marked
    float largeness = 1;  ///< of those marks, and of the thinnest stroke
};

/// `style` with the colours that a desk opens with.
DeskStyle withOpeningColours(DeskStyle style, const Scenario& scenario);

/// Draws a frame, for the window and for pictures alike.
class DeskPainter {
public:
    /// What lies or stands on the desk, as far as it is `exposed`. It changes little, so a view can
    /// keep it. `spills` stand in for the frame's.
    void paintGround(QPainter& painter, const Frame& frame, std::span<const Spill> spills,
                     const QRectF& exposed, const DeskStyle& style);

    /// All that moves, over the ground. `view` takes grid units to pixels, and `points` stand in
    /// for the frame's, if there are any. With `vectors`, the picture goes to that, and the
    /// creatures go over it as lines.
    void paintLife(QImage& picture, const QTransform& view, const Frame& frame,
                   const DeskStyle& style, std::span<const Vec2> points = {},
                   QPainter* vectors = nullptr);

private:
    void paintFallingSheets(QPainter& painter, const Frame& frame, const QRectF& exposed);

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
