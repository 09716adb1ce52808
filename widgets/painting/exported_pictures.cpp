#include "widgets/painting/exported_pictures.h"

#include "core/base/phrase.h"
#include "core/files/output.h"
#include "core/letters/truss.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QBuffer>

namespace morpheme {
namespace {

constexpr QRgb captionColour = 0x4a4640;

QImage blankPicture(int width, int height) {
    QImage image(width, height, QImage::Format_RGB32);
    image.fill(paperColour);
    return image;
}

void caption(QPainter& painter, const QRectF& rect, int pixels, const QString& text) {
    QFont font;
    font.setPixelSize(pixels);
    painter.setFont(font);
    painter.setPen(captionColour);
    painter.drawText(rect, Qt::AlignCenter, text);
}

Box boundsOf(std::span<const Vec2> points) {
    Box box{points.front(), points.front()};
    for (const Vec2 point : points) {
        box = box.including(point);
    }
    return box;
}

std::vector<Vec2> placesOf(std::span<const ParticleState> particles) {
    return mapped(particles, &ParticleState::position);
}

} // namespace

QImage alphabetPicture(const Alphabet& alphabet) {
    constexpr QSize cell(150, 226);
    const int count = static_cast<int>(alphabet.letters().size());
    const int columns = std::max(9, static_cast<int>(std::sqrt(count)));
    QImage image =
        blankPicture(columns * cell.width(), (count + columns - 1) / columns * cell.height());
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int i = 0; i < count; ++i) {
        const Glyph& glyph = alphabet.glyph(alphabet.letters()[i]);
        const QRect rect(QPoint(i % columns * cell.width(), i / columns * cell.height()), cell);
        paintGlyph(painter, glyph, rect.adjusted(20, 16, -20, -62), true);
        const int motions = freeMotions(glyph);
        const QChar leftToRight(0x200e); // or a Hebrew letter would turn its caption round
        QString text = leftToRight + textOf({alphabet.letters()[i]}) + ": " +
                       (motions == 0 ? "rigid" : QString("%1 free motions").arg(motions));
        for (int shown = 0; const GeneRow& gene : geneTable) {
            if (gene.isInLetters) {
                text +=
                    (shown++ % 2 == 0 ? "\n" : "  ") + QString("%1 %2")
                                                           .arg(std::string(gene.name).c_str())
                                                           .arg(glyph.genes[gene.key], 0, 'g', 2);
            }
        }
        caption(painter, rect.adjusted(0, cell.height() - 60, 0, -6), 12, text);
    }
    painter.end();
    return image;
}

QImage gaitPicture(const GaitCandidate& champion, Medium medium, float carnivore) {
    const SpringModel& model = *champion.model;
    const CompiledGait compiled = compileGait(model, champion.gait, medium);
    const QColor ink = dietInk(carnivore);
    std::vector<ParticleState> particles = atRest(model);
    std::vector<std::vector<Vec2>> poses{placesOf(particles)};
    QPolygonF track{pointOf(centroidOf(particles))};
    Box bounds = boundsOf(poses.front());
    for (int tick = 0; tick < trialTicks; ++tick) {
        stepBody(model, compiled, phaseAt(tick, tick + 1), particles);
        const Box now = boundsOf(poses.emplace_back(placesOf(particles)));
        bounds = bounds.including(now.low).including(now.high);
        track << pointOf(centroidOf(particles));
    }
    QImage image = blankPicture(1200, 760);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    {
        const ScopedPainterPose placed(painter);
        fit(painter, boundsOf(poses.front()).grown(1), {40, 20, 1120, 380});
        paintSprings(painter, model.body.braces, poses.front(), roundPen(0xcfc9bd, 0.05));
        paintSprings(painter, model.body.strokes, poses.front(), roundPen(ink, strokeWidth));
    }
    {
        const ScopedPainterPose placed(painter);
        fit(painter, bounds.grown(1), {40, 420, 1120, 270});
        painter.setPen(roundPen(0xe0a030, 0.15));
        painter.drawPolyline(track);
        const int steps = std::clamp(
            static_cast<int>(length(champion.trial.advance) / (2 * model.body.radius)), 1, 8);
        for (int step = 0; step <= steps; ++step) {
            const QColor ghost =
                blend(paperColour, ink,
                      mix(0.25F, 1.0F, static_cast<float>(step) / static_cast<float>(steps)));
            paintSprings(painter, model.body.strokes, poses[step * trialTicks / steps],
                         roundPen(ghost, strokeWidth));
        }
    }
    caption(painter, {0, 700, 1200, 44}, 20,
            QString("%1 %2 %3 grid units in %4 ticks")
                .arg(textOf(model.body.word), medium == Medium::Land ? "walks" : "swims")
                .arg(champion.trial.advance.x, 0, 'f', 1)
                .arg(trialTicks));
    painter.end();
    return image;
}

std::string pngOf(const QImage& image) {
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !image.save(&buffer, "PNG")) {
        throw std::runtime_error(phrase("the picture is too large to make"));
    }
    return buffer.data().toStdString();
}

void writePng(const std::string& path, const QImage& image) {
    writeFile(path, pngOf(image));
}

} // namespace morpheme
