#include "widgets/painting/creatures.h"

#include "widgets/painting/qt_conversions.h"

#include <QVarLengthArray>

#include <bit>

namespace morpheme {
namespace {

/// Pixels a unit, under which a letter is too small to show its strokes.
constexpr float speckZoom = 1;

constexpr float inkOfALetter = 3; ///< square units

float unfoldedShare(const Gesture& gesture) {
    return gesture.kind == Gesture::Kind::Unfold ? mix(0.6F, 1.0F, gesture.progress()) : 1;
}

/// An edge keeps the upper word of a heap readable, and pale ink where it lies over wood or paper.
StrokeRasterizer::Look lookOf(const CreatureSnapshot& shown, const CreatureLook& style, float zoom,
                              bool onDark) {
    if (style.dimmed) {
        return {};
    }
    if (style.marked && shown.releases != 0) {
        const QColor colour = releaseColour(std::bit_width(shown.releases) - 1);
        return {
            {}, onDark ? faded(colour.darker(200), 0.9F) : faded(colour.lighter(150), 0.75F), 0.7F};
    }
    if ((!style.edged && shown.depth == 0) || zoom < 2.5F || shown.covered ||
        shown.concealment == 1) {
        return {};
    }
    return {{},
            onDark ? QColor(34, 19, 11, 200) : QColor(250, 238, 214, 150),
            0.3F,
            onDark || zoom < 9 ? Vec2() : Vec2{0.16F, 0.24F}};
}

/// A locus can make it paler or darker.
QColor ownInk(const Phenotype& phenotype) {
    const QColor ink = dietInk(phenotype.matingKey.genes[Gene::Carnivore]);
    const float factor = phenotype.traits.factors[Trait::Ink];
    return factor == 1
               ? ink
               : blend(ink, factor < 1 ? 0xf4ead2 : 0x140f0a, 1 - std::min(factor, 1 / factor));
}

QColor inkOf(const CreatureSnapshot& shown, const CreatureLook& style, int letter) {
    switch (style.colouring) {
    case Colouring::Species:
        return numberedInk(style.speciesColour);
    case Colouring::Mind:
        return numberedInk(shown.mind);
    case Colouring::Locus:
        if (style.locus < shown.genotype->copies[0].alleles.size()) {
            return genotypeInk(shown.genotype->at(style.locus));
        }
        break;
    case Colouring::Gene:
        return geneInk(shown.phenotype->matingKey.genes[style.gene]);
    case Colouring::Parent:
        if ((shown.maternal >> letter & 1U) != 0) {
            return originInk(LetterOrigin::Mother);
        }
        return originInk((shown.paternal >> letter & 1U) != 0 ? LetterOrigin::Father
                                                              : LetterOrigin::Chance);
    case Colouring::Diet:
        break;
    }
    const bool isMistyped = (matchOf(shown.typo, shown.phenotype->genome.word) >> letter & 1U) != 0;
    return isMistyped ? QColor(sickInk) : ownInk(*shown.phenotype);
}

template <typename InkOf>
void paintSpecks(StrokeRasterizer& rasterizer, const Body& body, std::span<const Vec2> points,
                 bool inksDiffer, InkOf inkOfLetter) {
    const QRgb ink = inkOfLetter(0).rgba();
    for (int i = 0; i < std::ssize(body.word); ++i) {
        rasterizer.speck(
            mix(points[body.letterStarts[i]], points[body.letterStarts[i + 1] - 1], 0.5F),
            inkOfALetter, inksDiffer ? inkOfLetter(i).rgba() : ink);
    }
}

} // namespace

float boldnessOf(float weight, float stiffness) {
    const float product = weight * stiffness;
    return product == 1 ? 1 : std::clamp(std::pow(product, 0.45F), 0.8F, 1.6F);
}

QColor geneInk(float gene) {
    return gene < 0.5F ? blend(0x0a5fc4, 0x262626, 2 * gene)
                       : blend(0x262626, 0xb85c00, 2 * gene - 1);
}

QColor originInk(LetterOrigin origin) {
    constexpr EnumArray<LetterOrigin, QRgb> inks{{{0x3a3a3a, 0xb84a00, 0x005fb8}}};
    return inks[origin];
}

QColor dietInk(float carnivore) {
    const QColor omnivore(0x2f2540);
    return carnivore < 0.45F ? blend(0x0a4fae, omnivore, carnivore / 0.45F)
                             : blend(omnivore, 0xc22800, saturate((carnivore - 0.45F) / 0.35F));
}

QColor numberedInk(int number) {
    // The first six came from a search for the greatest least difference, dark and pale, under
    // Machado, Oliveira and Fernandes's (2009) colour blindness. None is grey, which charts keep
    // for totals.
    constexpr std::array<QRgb, distinctSpeciesColours> inks{0x0574de, 0xa13f03, 0x217e4d, 0x530e30,
                                                            0x390d6e, 0x156980, 0xb5338a, 0x8f6400,
                                                            0x7a5ad6, 0x4a5200, 0xd11f3c, 0x0b3b2e};
    if (number < 0) {
        return releaseColour(-number - 1).darker(125);
    }
    if (number < distinctSpeciesColours) {
        return inks[number];
    }
    constexpr float goldenShare = 0.618034F; // of a turn, which never comes back to the same hue
    const auto step = static_cast<float>(number);
    return QColor::fromHsvF(fraction(goldenShare * step), 0.6F + 0.35F * fraction(0.414F * step),
                            0.45F + 0.3F * fraction(0.732F * step));
}

QColor speciesInk(const Frame& frame, SpeciesId species) {
    return numberedInk(frame.colourOf(species));
}

QColor releaseColour(std::size_t index) {
    constexpr std::array<QRgb, distinctReleaseColours> colours{
        0xff2bd6, 0x2fd600, 0x00cfe8, 0x9a5cff, 0xff9a00, 0xff4466, 0xc3cf00, 0x3d7bff};
    return colours[index % colours.size()];
}

QColor genotypeInk(AllelePair alleles) {
    // Orange, black and blue can be told apart by any eye, even in a thin stroke.
    constexpr std::array<QRgb, 3> ofTwoAlleles{0xcc4c00, 0x202020, 0x1483cc};
    const auto [low, high] = std::minmax(alleles[0], alleles[1]);
    const int number = high * (high + 1) / 2 + low;
    return number < std::ssize(ofTwoAlleles) ? ofTwoAlleles[number] : numberedInk(number - 1);
}

QColor paleInk(const QColor& ink) {
    return QColor::fromHslF(ink.hslHueF(), std::min(1.0F, 1.4F * ink.hslSaturationF()),
                            std::clamp(1.02F - 0.85F * ink.lightnessF(), 0.6F, 0.92F),
                            ink.alphaF());
}

QColor inkOn(const QColor& ground, const QColor& ink) {
    return ground.lightness() < 128 && qGray(ink.rgb()) < 105 ? paleInk(ink) : ink;
}

void paintGlyph(QPainter& painter, const Glyph& glyph, const QRectF& rect, bool braces,
                std::optional<QColor> own) {
    const ScopedPainterPose placed(painter);
    fit(painter, Box{gridPosition(0), gridPosition(gridPoints - 1)}.grown(0.1F + furthestNudge),
        rect);
    const auto paint = [&](const std::vector<GlyphSpring>& springs, const QColor& ink,
                           double width) {
        for (const GlyphSpring& spring : springs) {
            painter.setPen(roundPen(ink, width * boldnessOf(1, spring.stiffness)));
            painter.drawLine(pointOf(glyph.placeOf(spring.a)), pointOf(glyph.placeOf(spring.b)));
        }
    };
    if (braces) {
        paint(glyph.braces, 0xcfc9bd, 0.04);
    }
    paint(glyph.strokes, own.value_or(dietInk(glyph.genes[Gene::Carnivore])), 0.3);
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

void paintJoints(QPainter& painter, const SpringModel& model, const CompiledGait& compiled,
                 const GaitPhase& phase, std::span<const Vec2> points, const QColor& ink) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (const int particle : model.visible) {
        const double radius = glideOf(particle, compiled, phase) == 0 ? 0.36 : 0.24;
        painter.drawEllipse(pointOf(points[particle]), radius, radius);
    }
}

void paintCreature(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
                   std::span<const Vec2> points, const CreatureLook& style) {
    const bool inksDiffer = style.colouring == Colouring::Parent || !shown.typo.empty();
    const Phenotype& phenotype = *shown.phenotype;
    const Body& body = phenotype.model->body;
    const float width =
        std::max(style.leastWidth, static_cast<float>(strokeWidth) * body.layout.bodySize.scale *
                                       mix(0.7F, 1.0F, shown.grown));
    const bool onDark = style.byNight || (shown.depth > 0.12F && !shown.onPaper);
    const auto inkOfLetter = [&](int letter) {
        const QColor dry = inkOf(shown, style, letter);
        return faded(onDark ? paleInk(dry) : dry,
                     shown.covered || style.dimmed ? 0.25F : mix(1.0F, 0.4F, shown.concealment));
    };
    if (rasterizer.zoom() < speckZoom || style.blurred) {
        paintSpecks(rasterizer, body, points, inksDiffer, inkOfLetter);
        return;
    }
    if (style.braces) {
        for (const Spring& brace : body.braces) {
            rasterizer.stroke(points[brace.a], points[brace.b], 0.08F);
        }
        rasterizer.lay({faded(inkOfLetter(0), 0.4F)});
    }

    StrokeRasterizer::Look look = lookOf(shown, style, rasterizer.zoom(), onDark);
    for (auto first = body.strokes.begin(); first != body.strokes.end();) {
        const auto end =
            inksDiffer ? std::ranges::upper_bound(body.strokes, first->letter, {}, &Spring::letter)
                       : body.strokes.end();
        look.ink = inkOfLetter(first->letter);
        for (; first != end; ++first) {
            const float own =
                width * unfoldedShare(shown.gesture) *
                boldnessOf(phenotype.genome.weightOf(first->letter), first->stiffness);
            rasterizer.stroke(points[first->a], points[first->b], own);
            for (const int joint : {first->a, first->b}) {
                if (rasterizer.zoom() >= 12) {
                    rasterizer.stroke(points[joint], points[joint],
                                      own * (glideOf(joint, phenotype.compiledGaits[shown.medium],
                                                     shown.phase) == 0
                                                 ? 1.8F
                                                 : 1.2F));
                }
            }
        }
        rasterizer.lay(look);
    }
}

void paintCarcass(StrokeRasterizer& rasterizer, const Carcass& carcass) {
    const QColor ink = carcass.killed ? QColor(168, 84, 72, 215) : QColor(140, 120, 105, 190);
    if (rasterizer.zoom() < speckZoom) {
        rasterizer.speck(carcass.position, inkOfALetter, ink.rgba());
        return;
    }
    // It loses its strokes as it is eaten, but not at the first bite.
    const float left = saturate(1.5F * carcass.meat / carcass.fresh);
    for (std::size_t i = 0; i < carcass.strokes.size() / 2; ++i) {
        if (fraction(0.618F * static_cast<float>(i)) <= left) {
            rasterizer.stroke(carcass.strokes[2 * i], carcass.strokes[2 * i + 1],
                              0.7F * strokeWidth);
        }
    }
    rasterizer.lay({ink});
}

} // namespace morpheme
