#include "widgets/painting/font_tracing.h"

#include "core/base/error.h"
#include "core/base/lists.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/letters/framing.h"
#include "core/letters/stroke_fit.h"
#include "core/letters/word.h"
#include "widgets/painting/qt_conversions.h"

#include <QFontDatabase>
#include <QGlyphRun>
#include <QRawFont>
#include <QTextLayout>

namespace morpheme {
namespace {

constexpr int tracedSize = 80; ///< in pixels

struct Printed {
    QString family;
    QPainterPath outline; ///< in the picture's pixels
    Skeleton skeleton;
};

Printed printedIn(const QRawFont& font, const QString& character) {
    constexpr int border = 2;
    const QList<quint32> glyphs = font.glyphIndexesForString(character);
    if (glyphs.size() != 1 || glyphs.front() == 0) {
        return {};
    }
    QPainterPath outline = font.pathForGlyph(glyphs.front());
    outline.setFillRule(Qt::WindingFill);
    const QRect box =
        outline.boundingRect().toAlignedRect().adjusted(-border, -border, border, border);
    outline.translate(-box.topLeft());
    QImage image(box.size(), QImage::Format_Alpha8);
    image.fill(0);
    QPainter(&image).fillPath(outline, Qt::black);
    InkPicture picture{
        .width = box.width(), .em = tracedSize, .baseline = static_cast<float>(-box.top())};
    for (int y = 0; y < box.height(); ++y) {
        for (const uchar alpha : std::span(image.constScanLine(y), box.width())) {
            picture.pixels.push_back(alpha != 0 ? 1 : 0);
        }
    }
    return {font.familyName(), outline, skeletonOf(std::move(picture))};
}

/// It has no skeleton if the font lacks the character, or has only a coloured picture of it.
Printed printed(char32_t letter, const QString& family) {
    const QString character = textOf({letter});
    QFont font(family.isEmpty() ? "Sans Serif" : family);
    font.setPixelSize(tracedSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    Printed found = printedIn(QRawFont::fromFont(font), character);
    if (family.isEmpty() && found.skeleton.points.empty()) {
        QTextLayout layout(character, font); // which finds the font that the system would use
        layout.beginLayout();
        layout.createLine();
        layout.endLayout();
        for (const QGlyphRun& run : layout.glyphRuns()) {
            found = printedIn(run.rawFont(), character);
            if (!found.skeleton.points.empty()) {
                break;
            }
        }
    }
    return found;
}

/// Each is 0 or 1, as in the built-in letters, and depends on the character alone.
Genes genesFor(char32_t letter) {
    Random random(letter, "traced genes");
    Genes genes;
    for (const GeneRow& gene : geneTable) {
        genes[gene.key] = gene.isInLetters && random.chance(0.5F) ? 1 : 0;
    }
    return genes;
}

} // namespace

std::vector<TracedLetter> traceLetters(const Word& letters, const QString& family,
                                       Workers& workers) {
    if (!family.isEmpty() && !QFontDatabase::families().contains(family, Qt::CaseInsensitive)) {
        throw InputError(phrase("no font named %1 is installed", inQuotes(family.toStdString())));
    }
    const std::vector<Printed> prints = mapped(letters, [&](char32_t letter) {
        Printed print = printed(letter, family);
        if (print.skeleton.points.empty()) {
            throw InputError(
                family.isEmpty()
                    ? phrase("no installed font has an outline of %1; install one that "
                             "does, or draw the character",
                             describeCharacter(letter))
                    : phrase("the font %1 has no outline of %2; choose another",
                             inQuotes(family.toStdString()), describeCharacter(letter)));
        }
        return print;
    });
    std::vector<TracedLetter> traced(letters.size());
    workers.forEach(letters.size(), [&](std::size_t i) {
        StrokeFit fit = fitStrokes(prints[i].skeleton);
        fit.glyph.genes = genesFor(letters[i]);
        traced[i] = {letters[i], framed(fit.glyph), fit.likeness, prints[i].family};
    });
    return traced;
}

QPainterPath ghostOf(char32_t letter, const QString& family) {
    const Printed print = printed(letter, family);
    const auto& [points, scale, shift] = print.skeleton;
    return points.empty() ? QPainterPath()
                          : QTransform(scale.x, 0, 0, scale.y, shift.x, shift.y).map(print.outline);
}

QStringList familiesWith(char32_t letter) {
    const uint character = textOf({letter}).toUcs4().front();
    QStringList families = QFontDatabase::families();
    families.removeIf([&](const QString& family) {
        return !QRawFont::fromFont(QFont(family)).supportsCharacter(character);
    });
    return families;
}

} // namespace morpheme
