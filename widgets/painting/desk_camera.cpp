#include "widgets/painting/desk_camera.h"

#include "widgets/painting/lamp.h"
#include "widgets/painting/qt_conversions.h"

#include <QBuffer>
#include <QSvgGenerator>

namespace morpheme {
namespace {

/// The middle of a view, moved so that as little as can be lies beside the desk.
double keptOnDesk(double middle, double seen, double desk) {
    return seen >= desk ? desk / 2 : std::clamp(middle, seen / 2, desk - seen / 2);
}

/// Returns the band that it takes.
QRectF paintBand(QPainter& painter, const QRectF& room, const QString& text, Qt::Alignment side) {
    const double margin = painter.fontMetrics().height() / 3.0;
    const int flags = static_cast<int>(side) | Qt::TextWordWrap;
    const QRectF words =
        painter.boundingRect(room.adjusted(2 * margin, margin, -2 * margin, -margin), flags, text);
    QRectF band = words.adjusted(-2 * margin, -margin, 2 * margin, margin);
    if (side.testFlag(Qt::AlignHCenter)) {
        band.setRect(room.left(), band.top(), room.width(), band.height());
    }
    painter.fillRect(band, QColor(30, 26, 22));
    painter.setPen(Qt::white);
    painter.drawText(words, flags | Qt::TextDontClip, text);
    return band;
}

} // namespace

Shot plainShotOf(const Frame& frame) {
    return {.style =
                withOpeningColours({.territory = frame.territories.has_value()}, *frame.scenario)};
}

Shot withSize(Shot shot, Vec2 desk, int longest) {
    if (shot.size.isEmpty()) {
        const Vec2 seen = shot.crop ? shot.crop->high - shot.crop->low : desk;
        const float units = std::max(seen.x, seen.y);
        const float zoom =
            std::min(std::max(6 * units, 1200.0F), static_cast<float>(longest)) / units;
        shot.size = QSize(static_cast<int>(seen.x * zoom), static_cast<int>(seen.y * zoom))
                        .expandedTo({2, 2});
    }
    return shot;
}

DeskCamera::DeskCamera(Shot shot, Vec2 desk) : shot_(withSize(std::move(shot), desk)) {
    const QRectF crop = rectOf(shot_.crop.value_or(Box{{}, desk}));
    const QSizeF size = shot_.size;
    const double zoom = std::min(size.width() / crop.width(), size.height() / crop.height());
    const QPointF middle(keptOnDesk(crop.center().x(), size.width() / zoom, desk.x),
                         keptOnDesk(crop.center().y(), size.height() / zoom, desk.y));
    const QPointF shift = (QRectF({}, size).center() - middle * zoom).toPoint();
    view_ = QTransform(zoom, 0, 0, zoom, shift.x(), shift.y());
    shot_.style.largeness = std::max(1.0F, static_cast<float>(shot_.size.height()) / 720);
}

void DeskCamera::paintLampOn(QPainter& painter, const Frame& frame) const {
    if (!shot_.crop) {
        const QRectF desk = view_.mapRect(rectOf({{}, frame.scenario->terrain.size}));
        const double side = 0.08 * std::max(desk.width(), desk.height());
        paintLamp(painter, {desk.left() + lampPlace * desk.width(), desk.top(), side, side},
                  frame.lamp.light);
    }
}

void DeskCamera::paintTexts(QPainter& painter, const Frame& frame, const QString& clock) const {
    if (clock.isEmpty() && shot_.caption.isEmpty() && !shot_.overlay) {
        return;
    }
    QRectF room({}, shot_.size);
    QFont font;
    font.setPixelSize(std::max(9, static_cast<int>(std::sqrt(room.width() * room.height()) / 28)));
    painter.setFont(font);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!clock.isEmpty()) {
        paintBand(painter, room, clock, Qt::AlignTop | Qt::AlignRight);
    }
    if (!shot_.caption.isEmpty()) {
        room.setBottom(
            paintBand(painter, room, shot_.caption, Qt::AlignBottom | Qt::AlignHCenter).top());
    }
    if (shot_.overlay) {
        font.setPixelSize(std::max(9, font.pixelSize() * 3 / 5));
        painter.setFont(font);
        shot_.overlay(painter, room, frame);
    }
}

QImage DeskCamera::picture(const Frame& frame, std::span<const Vec2> points, const QString& clock) {
    QImage image = renderer_.draw(frame, shot_.size, view_, shot_.style, points).copy();
    QPainter painter(&image);
    paintLampOn(painter, frame);
    paintTexts(painter, frame, clock);
    painter.end();
    return image;
}

std::string DeskCamera::svg(const Frame& frame) const {
    QImage ground(shot_.size, QImage::Format_RGB32);
    ground.fill(besideTheDesk);
    DeskPainter artist;
    QPainter painter(&ground);
    painter.setTransform(view_);
    artist.paintGround(painter, frame, frame.spills,
                       view_.inverted().mapRect(QRectF(ground.rect())), shot_.style);
    painter.resetTransform();
    paintLampOn(painter, frame);
    painter.end();

    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(shot_.size);
    generator.setViewBox(ground.rect());
    generator.setTitle("Morpheme");
    painter.begin(&generator);
    artist.paintLife(ground, view_, frame, shot_.style, {}, &painter);
    paintTexts(painter, frame, {});
    painter.end();
    return buffer.data().toStdString();
}

QImage deskPicture(const Frame& frame, const Shot& shot) {
    return DeskCamera(shot, frame.scenario->terrain.size).picture(frame);
}

} // namespace morpheme
