#include "widgets/painting/desk_painter.h"

#include "core/base/lists.h"
#include "widgets/painting/coffee_and_sugar.h"
#include "widgets/painting/furniture.h"
#include "widgets/painting/life_signs.h"
#include "widgets/painting/moment_marks.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/painting/wood_texture.h"

#include <QPaintEngine>

namespace morpheme {
namespace {

QRectF deskOf(const Frame& frame) {
    return {{}, pointOf(frame.scenario->terrain.size)};
}

bool shows(const QRectF& exposed, const Box& box) {
    return exposed.intersects(rectOf(box));
}

void paintPieces(QPainter& painter, const Frame& frame, const QRectF& exposed,
                 bool (*wanted)(PieceKind)) {
    for (const Piece& piece : frame.pieces) {
        if (wanted(piece.thing) && shows(exposed, piece.footprint().box().grown(6))) {
            paintPiece(painter, piece);
        }
    }
}

/// They move, so they are no part of the ground.
void paintPencils(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    for (const Pencil& pencil : frame.pencils) {
        if (shows(exposed, pencil.footprint().box().grown(6))) {
            paintPiece(painter, pencil.asItLies());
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
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (!shown.path.empty()) {
            QPainterPath path(pointOf(shown.position));
            for (const Vec2 point : Reversed(shown.path)) {
                path.lineTo(pointOf(point));
            }
            paintHighlight(painter, path, Qt::DotLine);
        }
    }
}

void paintWood(QPainter& painter, const QRectF& desk, const QRectF& exposed) {
    painter.fillRect(exposed, woodBrush());
    // The lamp stands over the top left, where the shadows point from.
    QRadialGradient light(desk.width() * 0.4, desk.height() * 0.3,
                          0.75 * std::hypot(desk.width(), desk.height()));
    light.setStops({{0, QColor(255, 248, 225, 60)},
                    {0.45, QColor(255, 240, 210, 0)},
                    {0.46, QColor(90, 50, 10, 0)},
                    {1, QColor(90, 50, 10, 70)}});
    painter.fillRect(exposed, light);
}

/// Moonlight takes more red than blue, and lifts the darkest shades so that shapes still show.
void paintNight(QImage& picture, const QRect& area, float darkness) {
    const auto share = [darkness](float kept) {
        return static_cast<unsigned>(256 * mix(1.0F, kept, darkness));
    };
    const unsigned red = share(0.17F);
    const unsigned green = share(0.21F);
    const unsigned blue = share(0.29F);
    const QRgb glow = blend(Qt::black, QColor(4, 6, 20), darkness).rgb();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (QRgb& pixel :
             std::span(reinterpret_cast<QRgb*>(picture.scanLine(y)) + area.left(), area.width())) {
            pixel = glow + ((((pixel & 0xff0000U) * red & 0xff000000U) |
                             ((pixel & 0xff00U) * green & 0xff0000U) | (pixel & 0xffU) * blue) >>
                            8U);
        }
    }
}

/// As a highlighter pen would leave it, under each letter.
void paintGlow(StrokeRasterizer& rasterizer, const Body& body, std::span<const Vec2> points) {
    const float width = std::max(5.5F, 7 / rasterizer.zoom());
    for (std::size_t i = 0; i < body.word.size(); ++i) {
        const Vec2 middle =
            mix(points[body.letterStarts[i]], points[body.letterStarts[i + 1] - 1], 0.5F);
        rasterizer.stroke(middle, middle, width);
    }
    rasterizer.lay({QColor(255, 236, 40, 235)});
}

float darknessOf(const Frame& frame, const DeskStyle& style) {
    return style.night && !style.overview ? 1 - frame.lamp.light : 0;
}

void paintInk(StrokeRasterizer& rasterizer, const QRectF& exposed, const Frame& frame,
              const DeskStyle& style, std::span<const Vec2> points) {
    const float leastWidth = (style.overview ? 1.2F : 1.5F) * style.largeness / rasterizer.zoom();
    const CreatureSnapshot* const selected =
        frame.selected ? frame.find(frame.selected->id) : nullptr;
    for (const Carcass& carcass : frame.carcasses) {
        if (shows(exposed, Box::around(carcass.position, 40))) {
            paintCarcass(rasterizer, carcass);
        }
    }
    const auto isInView = [&](const CreatureSnapshot& shown) {
        return shows(exposed, Box::around(shown.position, shown.phenotype->model->body.radius + 2));
    };
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (style.lit && isInView(shown) && style.lit(shown)) {
            paintGlow(rasterizer, shown.phenotype->model->body, points.subspan(shown.firstPoint));
        }
    }
    const auto ink = [&](const CreatureSnapshot& shown) {
        paintCreature(rasterizer, shown, points.subspan(shown.firstPoint),
                      {style.colouring, style.gene, style.locus, frame.colourOf(shown.species),
                       style.braces, style.lit && !style.lit(shown),
                       std::min(leastWidth, style.overview ? leastWidth : 0.7F), style.blurred,
                       style.marked, darknessOf(frame, style) > 0.5F, style.edges});
    };
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (&shown != selected && isInView(shown)) {
            ink(shown);
        }
    }
    if (selected) {
        ink(*selected);
    }
}

void paintSigns(StrokeRasterizer& rasterizer, const Frame& frame, const QRectF& exposed) {
    constexpr float leastZoom = 2;
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (rasterizer.zoom() >= leastZoom && exposed.contains(pointOf(shown.position))) {
            paintLifeSigns(rasterizer, shown, frame.pointsOf(shown));
        }
    }
}

void prepare(QPainter& painter, const Frame& frame) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const QTransform view = painter.transform();
    // In whole pixels; a clip with soft edges would make everything in it slow.
    painter.resetTransform();
    painter.setClipRect(view.mapRect(deskOf(frame)).toRect(), Qt::IntersectClip);
    painter.setTransform(view);
}

} // namespace

DeskStyle withOpeningColours(DeskStyle style, const Scenario& scenario) {
    constexpr std::array colourings{Colouring::Species, Colouring::Diet, Colouring::Gene,
                                    Colouring::Mind};
    style.colouring = colourings[static_cast<std::size_t>(scenario.show.colours)];
    style.gene = scenario.show.gene;
    // Only the diet's colours show the carnivore gene, and the ink that hunters go by.
    if ((style.colouring == Colouring::Gene && style.gene == Gene::Carnivore) ||
        (style.colouring == Colouring::Species && std::ranges::any_of(scenario.loci, affectsInk))) {
        style.colouring = Colouring::Diet;
    }
    return style;
}

void DeskPainter::paintGround(QPainter& painter, const Frame& frame, std::span<const Spill> spills,
                              const QRectF& exposed, const DeskStyle& style) {
    if (std::exchange(scenario_, frame.scenario) != frame.scenario) {
        coffee_.clear();
    }
    const ScopedPainterPose placed(painter);
    prepare(painter, frame);
    paintWood(painter, deskOf(frame), exposed.adjusted(-1, -1, 1, 1));
    if (const float soot = shownDarkness(frame); soot > 0) {
        painter.fillRect(exposed.adjusted(-1, -1, 1, 1), faded(0x241c16, 0.78F * soot));
    }
    for (std::size_t i = 0; i < spills.size(); ++i) {
        if (const Spill& spill = spills[i]; shows(exposed, spill.box().grown(1))) {
            auto& [box, brush] = coffee_[i];
            if (std::exchange(box, spill.box()) != spill.box()) {
                brush = coffeeBrush(spill);
            }
            // Where spills meet the deeper one counts, so the darker one must show.
            const bool merges = painter.paintEngine()->hasFeature(QPaintEngine::BlendModes) &&
                                std::ranges::any_of(spills.first(i), [&](const Spill& other) {
                                    return other.box().overlaps(spill.box());
                                });
            painter.save();
            if (merges) {
                painter.setCompositionMode(QPainter::CompositionMode_Darken);
            }
            paintSpill(painter, spill, brush);
            painter.restore();
        }
    }
    if (style.depth) {
        depth_.paint(painter, frame, exposed);
    }
    paintPieces(painter, frame, exposed, [](PieceKind thing) { return thing == PieceKind::Hole; });
    for (const SugarHeap& heap : frame.heaps) {
        if (shows(exposed, heap.box())) {
            paintSugar(painter, heap);
        }
    }
    paintPieces(painter, frame, exposed, [](PieceKind thing) { return thing == PieceKind::Ruler; });
    for (const PaperSheet& sheet : frame.sheets) {
        if (sheet.isDown() && shows(exposed, sheet.footprint().box().grown(1.5F))) {
            sheets_.paint(painter, sheet);
        }
    }
    paintPieces(painter, frame, exposed,
                [](PieceKind thing) { return isSolid(thing) && thing != PieceKind::Pencil; });
}

void DeskPainter::paintFallingSheets(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    for (const PaperSheet& sheet : frame.sheets) {
        if (sheet.isFalling() &&
            shows(exposed, sheet.footprint().box().including(sheet.source).grown(30))) {
            sheets_.paint(painter, sheet);
        }
    }
}

void DeskPainter::paintLife(QImage& picture, const QTransform& view, const Frame& frame,
                            const DeskStyle& style, std::span<const Vec2> points,
                            QPainter* vectors) {
    const QRectF exposed = view.inverted().mapRect(QRectF(picture.rect()));
    QPainter own(&picture);
    own.setTransform(view);
    prepare(own, frame);
    paintPencils(own, frame, exposed);
    if (style.territory) {
        paintTerritories(own, frame);
    }
    // Ink goes over the night, so that it glows, and falling paper must then go under both.
    const float darkness = darknessOf(frame, style);
    const bool inkOnTop = darkness > 0 || vectors != nullptr;
    if (inkOnTop) {
        paintFallingSheets(own, frame, exposed);
    }
    if (darkness > 0) {
        paintNight(picture, view.mapRect(deskOf(frame)).toRect() & picture.rect(), darkness);
    }
    if (vectors != nullptr) {
        vectors->drawImage(0, 0, picture);
    }
    QPainter& painter = vectors != nullptr ? *vectors : own;
    const ScopedPainterPose placed(painter);
    painter.setTransform(view);
    StrokeRasterizer rasterizer(picture, view, vectors);
    paintInk(rasterizer, exposed, frame, style, points.empty() ? std::span(frame.points) : points);
    if (!inkOnTop && !style.overview) {
        paintFallingSheets(own, frame, exposed);
    }
    sheets_.sweep(frame.sheets);
    if (!style.blurred) {
        paintSigns(rasterizer, frame, exposed);
    }
    if (style.moments) {
        paintMoments(painter, frame, exposed, style.largeness);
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

float shownDarkness(const Frame& frame) {
    constexpr float steps = 20;
    return std::round(frame.terrain.woodDarkness * steps) / steps;
}

void paintHighlight(QPainter& painter, const QPainterPath& path, Qt::PenStyle style) {
    const double pixel = std::max(1 / zoomOf(painter), 0.1F); // wider close up, as the ink is
    painter.strokePath(path, QPen(QColor(0, 0, 0, 110), 4 * pixel));
    painter.strokePath(path, QPen(QColor(0xffd60a), 2.2 * pixel, style));
}

void paintFreshPiece(QPainter& painter, const Piece& piece, const TerrainSettings& settings) {
    if (std::min(piece.spill.x, piece.spill.y) * settings.spillSize >= 1) {
        const Spill spill(piece, settings.spillSize, {});
        paintSpill(painter, spill, coffeeBrush(spill));
    } else if (piece.thing == PieceKind::Sugar) {
        paintSugar(painter, SugarHeap(piece, settings));
    } else if (piece.thing == PieceKind::Paper) {
        PaperPainter().paint(painter, PaperSheet(piece.pose(), piece.size));
    }
    paintPiece(painter, piece);
}

} // namespace morpheme
