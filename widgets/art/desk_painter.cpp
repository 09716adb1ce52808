#include "widgets/art/desk_painter.h"

#include "widgets/art/pantry.h"
#include "widgets/art/shapes.h"
#include "widgets/art/stationery.h"
#include "widgets/art/wood.h"

#include <ranges>

namespace morpheme {
namespace {

QRectF deskOf(const Frame& frame) {
    return {{}, pointOf(frame.scenario->terrain.size)};
}

bool shows(const QRectF& exposed, const Box& box) {
    return exposed.intersects(rectOf(box));
}

void paintPieces(QPainter& painter, const Frame& frame, const QRectF& exposed,
                 bool (*wanted)(Thing)) {
    for (const Piece& piece : frame.pieces) {
        if (wanted(piece.thing) && shows(exposed, piece.footprint().box().grown(6))) {
            paintPiece(painter, piece);
        }
    }
}

void paintSelection(QPainter& painter, const Creature& creature) {
    const double radius = creature.body().radius + 1.6;
    QPainterPath ring;
    ring.addEllipse(pointOf(creature.position()), radius, radius);
    paintHighlight(painter, ring);
}

void paintDrawnPaths(QPainter& painter, const Frame& frame) {
    for (const Figure& figure : frame.figures) {
        if (!figure.path.empty()) {
            QPainterPath path(pointOf(figure.position));
            for (const Vec2 point : std::views::reverse(figure.path)) {
                path.lineTo(pointOf(point));
            }
            paintHighlight(painter, path, Qt::DotLine);
        }
    }
}

} // namespace

void DeskPainter::paintWood(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    const Placed placed(painter);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setClipRect(deskOf(frame), Qt::IntersectClip);
    painter.fillRect(exposed, woodBrush());
    // The lamp stands over the top left, where the shadows point from.
    const QRectF desk = deskOf(frame);
    QRadialGradient light(desk.width() * 0.4, desk.height() * 0.3,
                          0.75 * std::hypot(desk.width(), desk.height()));
    light.setStops({{0, QColor(255, 248, 225, 60)},
                    {0.45, QColor(255, 240, 210, 0)},
                    {0.46, QColor(90, 50, 10, 0)},
                    {1, QColor(90, 50, 10, 70)}});
    painter.fillRect(exposed, light);
}

void DeskPainter::paintLife(QPainter& painter, const Frame& frame, const QRectF& exposed,
                            DeskStyle style, std::span<const Vec2> points) {
    points = points.empty() ? frame.points : points;
    if (std::exchange(scenario_, frame.scenario) != frame.scenario) {
        coffee_.clear();
    }
    const Placed placed(painter);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setClipRect(deskOf(frame), Qt::IntersectClip);
    for (std::size_t i = 0; i < frame.spills.size(); ++i) {
        if (const Spill& spill = frame.spills[i]; shows(exposed, spill.box())) {
            paintSpill(painter, spill,
                       coffee_.contains(i) ? coffee_[i] : coffee_[i] = coffeeBrush(spill));
        }
    }

    paintPieces(painter, frame, exposed, [](Thing thing) { return thing == Thing::Hole; });
    if (style.depth) {
        depth_.paint(painter, frame, exposed);
    }
    if (style.territory) {
        paintTerritories(painter, frame);
    }
    for (const SugarHeap& heap : frame.heaps) {
        if (shows(exposed, heap.box())) {
            paintSugar(painter, heap);
        }
    }
    paintPieces(painter, frame, exposed, [](Thing thing) { return thing == Thing::Ruler; });
    for (const Sheet& sheet : frame.sheets) {
        if (sheet.isDown() && shows(exposed, sheet.footprint().box())) {
            sheets_.paint(painter, sheet);
        }
    }
    for (const Carcass& carcass : frame.carcasses) {
        if (shows(exposed, Box::around(carcass.position, 40))) {
            paintCarcass(painter, carcass);
        }
    }
    for (const Figure& figure : frame.figures) {
        if (shows(exposed, Box::around(figure.position, figure.physique->rig->body.radius + 2))) {
            paintFigure(painter, figure, points.subspan(figure.firstPoint), style.colouring,
                        style.braces);
        }
    }
    paintPieces(painter, frame, exposed, isObstacle);
    for (const Sheet& sheet : frame.sheets) {
        if (sheet.isFalling() &&
            shows(exposed, sheet.footprint().box().including(sheet.source).grown(30))) {
            sheets_.paint(painter, sheet);
        }
    }
    sheets_.sweep();
    if (frame.lamp.light < 1) {
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.fillRect(exposed, blend(0x7f9be8, Qt::white, frame.lamp.light));
        painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    }
    if (style.sight) {
        paintSight(painter, frame, exposed);
    }
    if (style.routes) {
        paintRoutes(painter, frame, exposed);
    }
    paintDrawnPaths(painter, frame);
    if (frame.selected) {
        paintSelection(painter, *frame.selected);
    }
}

void paintHighlight(QPainter& painter, const QPainterPath& path, Qt::PenStyle style) {
    const double pixel = 1 / zoomOf(painter);
    painter.strokePath(path, QPen(QColor(0, 0, 0, 110), 4 * pixel));
    painter.strokePath(path, QPen(QColor(0xffd60a), 2.2 * pixel, style));
}

void paintFreshPiece(QPainter& painter, const Piece& piece, const TerrainSettings& settings) {
    if (std::min(piece.spill.x, piece.spill.y) * settings.spillSize >= 1) {
        const Spill spill(piece, settings.spillSize, {});
        paintSpill(painter, spill, coffeeBrush(spill));
    } else if (piece.thing == Thing::Sugar) {
        paintSugar(painter, SugarHeap(piece, settings));
    } else if (piece.thing == Thing::Paper) {
        SheetArt().paint(painter, Sheet(piece.pose(), piece.size));
    }
    paintPiece(painter, piece);
}

} // namespace morpheme
