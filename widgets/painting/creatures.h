#pragma once

#include "core/runtime/frame.h"
#include "widgets/painting/stroke_rasterizer.h"

#include <QPen>

class QPainter;

// Creatures, as strokes of ink.
namespace morpheme {

inline constexpr double strokeWidth = 0.4;
inline constexpr QRgb paperColour = 0xfdfcf7;
inline constexpr QRgb typoColour = 0xe0102f;
inline constexpr QRgb sickInk = 0x2c8a00; ///< of the letters that a typo matches

enum class Colouring : std::uint8_t { Diet, Species, Gene, Parent, Mind, Locus };

/// How one creature is drawn.
struct CreatureLook {
    Colouring colouring = Colouring::Diet;
    Gene gene{};
    std::size_t locus = 0;
    int speciesColour = 0;
    bool braces = false;
    bool dimmed = false;
    float leastWidth = 0; ///< of a stroke, in grid units
    bool blurred = false; ///< a speck for each letter
    bool marked = false; ///< a released word and its descendants have that word's colour round them
    bool byNight = false;
    bool edged = true;
};

/// From blue for a grazer to red for a hunter, which colour-blind eyes tell apart too.
QColor dietInk(float carnivore);
/// One of an endless row of inks that differ, for species, minds and the like. Colour-blind eyes
/// tell the first six apart.
QColor numberedInk(int number);
QColor speciesInk(const Frame& frame, SpeciesId species);
/// The highlighter of a released word, by its index. It is brighter than any species' ink.
QColor releaseColour(std::size_t index);
/// An allele has the ink of its homozygote.
QColor genotypeInk(AllelePair alleles);
/// From low to high, for any gene.
QColor geneInk(float gene);
QColor originInk(LetterOrigin origin);
/// The same hue, to read over coffee and by night. Inks that differ in lightness still do.
QColor paleInk(const QColor& ink);
/// The ink itself, or its pale form where it would be lost on a dark ground.
QColor inkOn(const QColor& ground, const QColor& ink);

/// Strokes are wider for the letter's weight and their own stiffness, but never so wide or so thin
/// that it cannot be read.
float boldnessOf(float weight, float stiffness);

/// A letter as large as fits, in the ink of its diet unless another is given.
void paintGlyph(QPainter& painter, const Glyph& glyph, const QRectF& rect, bool braces,
                std::optional<QColor> own = {});

/// `points` are the body's particles.
void paintSprings(QPainter& painter, std::span<const Spring> springs, std::span<const Vec2> points,
                  const QPen& pen);

/// Joints, with a larger dot for each foot that is planted.
void paintJoints(QPainter& painter, const SpringModel& model, const CompiledGait& compiled,
                 const GaitPhase& phase, std::span<const Vec2> points, const QColor& ink);

/// In as much detail as the zoom shows.
void paintCreature(StrokeRasterizer& rasterizer, const CreatureSnapshot& shown,
                   std::span<const Vec2> points, const CreatureLook& style);
void paintCarcass(StrokeRasterizer& rasterizer, const Carcass& carcass);

} // namespace morpheme
