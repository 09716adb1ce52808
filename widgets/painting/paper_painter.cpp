#include "widgets/painting/paper_painter.h"

#include "widgets/painting/furniture.h"
#include "widgets/painting/qt_conversions.h"

#include <bit>

namespace morpheme {
namespace {

constexpr float shadowRoom = 1; ///< round the picture, for the shadow

void paintRules(QPainter& painter, Vec2 size) {
    painter.fillRect(QRectF({}, pointOf(size)), QColor(0xfdfcf7));
    painter.setPen(QPen(QColor(0xa9c7e8), 0.16));
    for (int line = 2; line < static_cast<int>(size.y / 2); ++line) {
        painter.drawLine(QPointF(0, 2 * line), QPointF(size.x, 2 * line));
    }
    painter.setPen(QPen(QColor(0xec9a9a), 0.2));
    painter.drawLine(QPointF(size.x / 6, 0), QPointF(size.x / 6, size.y));
}

/// Round bites, off centre and of uneven size, which run together into ragged holes.
void paintBites(QPainter& painter, const PaperSheet& sheet) {
    const GridGeometry grid(sheet.size(), PaperSheet::cellSize);
    Random random(sheet.serial, "bites");
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    for (int cell = 0; cell < grid.count(); ++cell) {
        const Vec2 way = random.heading();
        const float size = random.uniform();
        if (sheet.halvesIn(cell) == 1) {
            painter.drawEllipse(pointOf(grid.centre(cell) + way * 0.45F), 0.5 + 0.35 * size,
                                0.5 + 0.35 * size);
        } else if (sheet.halvesIn(cell) == 0) {
            painter.drawEllipse(pointOf(grid.centre(cell) + way * 0.15F), 1.58 + 0.15 * size,
                                1.58 + 0.15 * size);
        }
    }
}

QImage pictureOf(const PaperSheet& sheet, int detail) {
    const Vec2 pixels =
        (sheet.size() + Vec2{shadowRoom, shadowRoom} * 2) * static_cast<float>(detail);
    QImage paper(static_cast<int>(pixels.x), static_cast<int>(pixels.y),
                 QImage::Format_ARGB32_Premultiplied);
    paper.fill(Qt::transparent);
    QPainter painter(&paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(detail, detail);
    painter.translate(shadowRoom, shadowRoom);
    paintRules(painter, sheet.size());
    painter.setCompositionMode(QPainter::CompositionMode_DestinationOut);
    paintBites(painter, sheet);
    painter.end();

    QImage picture = paper.copy();
    painter.begin(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(picture.rect(), QColor(50, 25, 5, 70));
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.drawImage(
        pointOf(unrotate(Vec2{-0.2F, -0.3F}, sheet.pose.rotation) * static_cast<float>(detail)),
        paper);
    painter.end();
    return picture;
}

} // namespace

void PaperPainter::paint(QPainter& painter, const PaperSheet& sheet) {
    const auto zoom = static_cast<unsigned>(zoomOf(painter) * painter.device()->devicePixelRatio());
    const int detail = std::clamp(static_cast<int>(std::bit_ceil(zoom)), 2, 16);
    Picture& picture = pictures_[sheet.serial];
    if (picture.detail != detail || picture.sheet != sheet ||
        picture.sheet.pose.rotation != sheet.pose.rotation) {
        picture = {sheet, detail, pictureOf(sheet, detail)};
    }

    Pose pose = sheet.pose;
    const float aloft = saturate(-sheet.age / PaperSheet::fallSeconds);
    if (aloft > 0) {
        paintShadow(painter, sheet.footprint(), 6 * aloft, 1 - aloft);
        const Vec2 sway =
            rightOf(unit(pose.position - sheet.source)) * (9 * aloft * std::sin(9 * aloft));
        pose = {mix(pose.position, sheet.source, aloft * aloft * aloft) + sway,
                rotate(pose.rotation, direction(aloft * std::cos(7 * aloft)))};
    }
    const ScopedPainterPose placed(painter, pose);
    const float lift = 1 + 0.3F * std::sin(pi * aloft) - 0.4F * aloft * aloft;
    painter.scale(lift, lift * (1 - 0.25F * aloft * std::abs(std::sin(11 * aloft))));
    painter.drawImage(centred(sheet.size() + Vec2{shadowRoom, shadowRoom} * 2), picture.image);
}

void PaperPainter::sweep(std::span<const PaperSheet> sheets) {
    constexpr qsizetype mostBytes = 64'000'000;
    std::map<int, Picture> kept;
    qsizetype bytes = 0;
    for (const PaperSheet& sheet : sheets) {
        if (auto entry = pictures_.extract(sheet.serial); entry && bytes < mostBytes) {
            bytes += entry.mapped().image.sizeInBytes();
            kept.insert(std::move(entry));
        }
    }
    pictures_ = std::move(kept);
}

} // namespace morpheme
