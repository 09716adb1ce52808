#include "widgets/art/ink.h"

#include "widgets/art/shapes.h"

#include <QVarLengthArray>

namespace morpheme {
namespace {

/// Round caps cost five times as much as flat ones, and those twice as much as hairlines.
QPen penFor(const QColor& ink, double width, float zoom) {
    if (width * zoom <= 1.15) {
        return {ink, 0};
    }
    return {ink, width, Qt::SolidLine, zoom < 9 ? Qt::SquareCap : Qt::RoundCap};
}

QColor inkOf(const Figure& figure, Colouring colouring, int letter) {
    const Genes& genes = figure.physique->genotype.genes;
    switch (colouring) {
    case Colouring::Species:
        return speciesInk(figure.species);
    case Colouring::Mind:
        return speciesInk(figure.mind);
    case Colouring::Mass:
        return geneInk(genes.mass);
    case Colouring::Land:
        return geneInk(genes.land);
    case Colouring::Attack:
        return geneInk(genes.attack);
    case Colouring::Parent:
        if ((figure.maternal >> letter & 1U) != 0) {
            return giverInk(Giver::Mother);
        }
        return giverInk((figure.paternal >> letter & 1U) != 0 ? Giver::Father : Giver::Chance);
    case Colouring::Diet:
        break;
    }
    return dietInk(genes.carnivore);
}

} // namespace

QColor geneInk(float gene) {
    return gene < 0.5F ? blend(0x0a5fc4, 0x262626, 2 * gene)
                       : blend(0x262626, 0xb85c00, 2 * gene - 1);
}

QColor giverInk(Giver giver) {
    constexpr EnumArray<Giver, QRgb> inks{{{0x3a3a3a, 0xb84a00, 0x005fb8}}};
    return inks[giver];
}

QColor dietInk(float carnivore) {
    const QColor omnivore(0x2f2540);
    return carnivore < 0.45F ? blend(0x0a4fae, omnivore, carnivore / 0.45F)
                             : blend(omnivore, 0xc22800, saturate((carnivore - 0.45F) / 0.35F));
}

QColor speciesInk(SpeciesId species) {
    // Okabe and Ito's colour-blind palette, darkened to read on wood.
    constexpr std::array<QRgb, 7> inks{0x005f96, 0xb84a00, 0x007354, 0xa34a7d,
                                       0x1a1a1a, 0x8f6400, 0x2f86b8};
    return inks[static_cast<std::size_t>(species) % inks.size()];
}

QColor paleInk(const QColor& ink) {
    return QColor::fromHslF(ink.hslHueF(), std::min(1.0F, 1.4F * ink.hslSaturationF()), 0.85F);
}

void paintGlyph(QPainter& painter, const Glyph& glyph, const QRectF& rect, bool braces) {
    const Placed placed(painter);
    fit(painter, {{-1.3F, -1.8F}, {1.3F, 1.8F}}, rect);
    const auto paint = [&](const std::vector<GlyphSpring>& springs, const QPen& pen) {
        painter.setPen(pen);
        for (const GlyphSpring& spring : springs) {
            painter.drawLine(pointOf(gridPosition(spring.a)), pointOf(gridPosition(spring.b)));
        }
    };
    if (braces) {
        paint(glyph.braces, roundPen(0xcfc9bd, 0.04));
    }
    paint(glyph.strokes, roundPen(dietInk(glyph.genes.carnivore), 0.3));
}

void paintSprings(QPainter& painter, std::span<const Spring> springs, std::span<const Vec2> points,
                  const QPen& pen) {
    QVarLengthArray<QLineF, 128> lines;
    for (const Spring& spring : springs) {
        lines.emplace_back(pointOf(points[spring.a]), pointOf(points[spring.b]));
    }
    painter.setPen(pen);
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

void paintJoints(QPainter& painter, const Rig& rig, const Drive& drive, const Beat& beat,
                 std::span<const Vec2> points, const QColor& ink) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (const int particle : rig.visible) {
        const double radius = glideOf(particle, drive, beat) == 0 ? 0.36 : 0.24;
        painter.drawEllipse(pointOf(points[particle]), radius, radius);
    }
}

void paintFigure(QPainter& painter, const Figure& figure, std::span<const Vec2> points,
                 Colouring colouring, bool braces) {
    const Physique& physique = *figure.physique;
    const Body& body = physique.rig->body;
    const float zoom = zoomOf(painter);
    const double width = strokeWidth * body.layout.bulk.scale * mix(0.7F, 1.0F, figure.grown);
    const bool wet = figure.depth > 0.12F && !figure.onPaper;
    const auto inkOfLetter = [&](int letter) {
        const QColor dry = inkOf(figure, colouring, letter);
        return faded(wet ? paleInk(dry) : dry, figure.covered ? 0.25F : 1);
    };
    if (figure.attacked > 0.6F) {
        paintSprings(painter, body.strokes, points,
                     penFor(faded(0xff3b1f, figure.attacked - 0.5F), 3 * width, zoom));
    }
    if (wet && zoom >= 3) { // a dark edge, since part of the body may be ashore or on a sheet
        paintSprings(painter, body.strokes, points,
                     penFor(QColor(30, 16, 8, 170), 2 * width, zoom));
    } else if (zoom >= 9 && !figure.covered) {
        const Placed shadow(painter, {{0.14F, 0.2F}});
        paintSprings(painter, body.strokes, points,
                     penFor(QColor(50, 25, 5, 45), 1.3 * width, zoom));
    }
    if (braces) {
        paintSprings(painter, body.braces, points, penFor(faded(inkOfLetter(0), 0.4F), 0.08, zoom));
    }
    for (auto first = body.strokes.begin(); first != body.strokes.end();) {
        const auto end =
            colouring == Colouring::Parent
                ? std::ranges::upper_bound(body.strokes, first->letter, {}, &Spring::letter)
                : body.strokes.end();
        paintSprings(painter, {first, end}, points,
                     penFor(inkOfLetter(first->letter), width, zoom));
        first = end;
    }
    if (zoom >= 12) {
        paintJoints(painter, *physique.rig, physique.drives[figure.medium], figure.beat, points,
                    colouring == Colouring::Parent ? giverInk(Giver::Chance) : inkOfLetter(0));
    }
}

void paintCarcass(QPainter& painter, const Carcass& carcass) {
    // It loses its strokes as it is eaten.
    const float left = saturate(carcass.meat / carcass.fresh);
    const std::size_t strokes = carcass.strokes.size() / 2;
    QVarLengthArray<QLineF, 128> lines;
    for (std::size_t i = 0; i < strokes; ++i) {
        if (fraction(0.618F * static_cast<float>(i)) <= left) {
            lines.emplace_back(pointOf(carcass.strokes[2 * i]),
                               pointOf(carcass.strokes[2 * i + 1]));
        }
    }
    painter.setPen(penFor(QColor(140, 120, 105, 190), 0.7 * strokeWidth, zoomOf(painter)));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

} // namespace morpheme
