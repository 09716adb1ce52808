#include "widgets/painting/walkers.h"

#include "widgets/painting/creatures.h"
#include "widgets/painting/gif_writer.h"
#include "widgets/painting/qt_conversions.h"

#include <QLocale>

namespace morpheme {
namespace {

struct Ground {
    QColor floor;
    QColor rules;
    QColor text;
};

Ground groundOf(Medium medium) {
    return medium == Medium::Land ? Ground{paperColour, 0xc9dcf0, 0x4a4640}
                                  : Ground{0x3a2214, 0x5c3b24, 0xeadcc8};
}

void paintWalker(QPainter& painter, const Walker& walker, std::span<const Vec2> points, int tick,
                 const CloseUpStyle& style = {}) {
    const SpringModel& model = *walker.model;
    const QColor ink = walker.medium == Medium::Land ? dietInk(walker.carnivore)
                                                     : paleInk(dietInk(walker.carnivore));
    const bool close = zoomOf(painter) >= 12;
    if (close) {
        paintSprings(painter, model.body.braces, points, roundPen(faded(ink, 0.22F), 0.05));
    }
    const double width = strokeWidth * model.body.layout.bodySize.scale;
    if (style.marked && std::max(style.marked->first, style.marked->second) < std::ssize(points)) {
        painter.setPen(roundPen(0xffd60a, 3 * width));
        painter.drawLine(pointOf(points[style.marked->first]),
                         pointOf(points[style.marked->second]) + QPointF(0.001, 0));
    }
    for (const Spring& stroke : model.body.strokes) {
        paintSprings(painter, {&stroke, 1}, points,
                     roundPen(style.inkOfLetter ? style.inkOfLetter(stroke.letter) : ink,
                              width * boldnessOf(1, stroke.stiffness)));
    }
    if (close) {
        paintJoints(painter, model, compileGait(model, walker.gait, walker.medium),
                    phaseAt(tick, tick), points, style.inkOfLetter ? style.inkOfLetter(0) : ink);
    }
}

Box extentOf(const std::vector<Walker>& walkers) {
    Box box;
    for (const Walker& walker : walkers) {
        // Room to veer a little, which a long word in one line needs most.
        box = box.including({0, 0.7F * walker.model->body.radius})
                  .including({0, -0.7F * walker.model->body.radius});
        for (const Particle& particle : walker.model->body.particles) {
            box = box.including(particle.position);
        }
    }
    return box.grown(1);
}

} // namespace

void paintLanes(QPainter& painter, const QRectF& rect, const GaitFrame& gaitFrame, float reach) {
    const std::vector<Walker>& walkers = *gaitFrame.walkers;
    const Ground ground = groundOf(walkers.back().medium);
    const ScopedPainterPose placed(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect);
    painter.fillRect(rect, ground.floor);

    const double textHeight = painter.fontMetrics().height();
    double labels = 0;
    for (const Walker& walker : walkers) {
        labels = std::max<double>(
            labels, painter.fontMetrics().horizontalAdvance(QString::fromStdString(walker.label)));
    }
    const QRectF track =
        rect.adjusted(std::max(labels, 3 * textHeight) + 20, 0, -8, -textHeight - 6);
    const double laneHeight = track.height() / static_cast<double>(walkers.size());
    const auto rowOf = [&](std::size_t lane) {
        return QRectF(rect.left(), track.top() + laneHeight * static_cast<double>(lane),
                      rect.width(), laneHeight);
    };
    for (std::size_t i = 0; i < walkers.size(); ++i) {
        painter.fillRect(rowOf(i), groundOf(walkers[i].medium).floor);
    }
    const Box extent = extentOf(walkers);
    reach = std::max(reach, 10.0F);
    const double zoom =
        std::max(0.01, std::min(track.width() / (reach + extent.high.x - extent.low.x),
                                laneHeight / (extent.high.y - extent.low.y)));
    const double start = track.left() - extent.low.x * zoom;
    const int step = zoom > 4 ? 10 : 50;
    for (int mark = 0; start + mark * zoom < track.right() && mark < 100 * step; mark += step) {
        const double x = std::round(start + mark * zoom) + 0.5;
        painter.setPen(mark == 0 ? QColor(0xec9a9a) : ground.rules);
        painter.drawLine(QLineF(x, track.top(), x, track.bottom()));
        painter.setPen(ground.text);
        painter.drawText(QRectF(x - 30, track.bottom() + 2, 60, textHeight), Qt::AlignCenter,
                         QString::number(mark));
    }
    for (std::size_t i = 0; i < walkers.size(); ++i) {
        const GaitFrame::Lane& lane = gaitFrame.lanes[i];
        const QRectF row = rowOf(i);
        painter.setPen(ground.rules);
        painter.drawLine(row.bottomLeft(), row.bottomRight());
        painter.setPen(groundOf(walkers[i].medium).text);
        painter.drawText(row.adjusted(10, 0, 0, 0), Qt::AlignVCenter,
                         QString::fromStdString(walkers[i].label) + '\n' +
                             QLocale().toString(std::round(lane.centre.x * 10) / 10 + 0.0, 'f', 1));
        const ScopedPainterPose inLane(painter);
        painter.translate(start, row.center().y());
        painter.scale(zoom, zoom);
        painter.translate(0, -lane.centre.y - (extent.low.y + extent.high.y) / 2);
        paintWalker(painter, walkers[i], lane.points, gaitFrame.tick);
    }
}

QTransform closeUp(const QRectF& rect, const SpringModel& model, Vec2 camera) {
    const double zoom =
        std::min(rect.width() / 2.5, rect.height() / 1.8) / (model.body.radius + 1.5);
    return QTransform()
        .translate(rect.center().x(), rect.center().y())
        .scale(zoom, zoom)
        .translate(-camera.x, -camera.y);
}

void paintCloseUp(QPainter& painter, const QRectF& rect, const GaitFrame& gaitFrame, Vec2 camera,
                  const CloseUpStyle& style) {
    const Walker& walker = gaitFrame.walkers->front();
    const Ground ground = groundOf(walker.medium);
    const ScopedPainterPose placed(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect, ground.floor);
    const QTransform view = closeUp(rect, *walker.model, camera);
    const QRectF seen = view.inverted().mapRect(rect);
    painter.setTransform(view, true);
    painter.setPen(QPen(ground.rules, 0));
    for (int x = 2 * static_cast<int>(std::ceil(seen.left() / 2)); x < seen.right(); x += 2) {
        painter.drawLine(QLineF(x, seen.top(), x, seen.bottom()));
    }
    for (int y = 2 * static_cast<int>(std::ceil(seen.top() / 2)); y < seen.bottom(); y += 2) {
        painter.drawLine(QLineF(seen.left(), y, seen.right(), y));
    }
    paintWalker(painter, walker, gaitFrame.lanes.front().points, gaitFrame.tick, style);
}

std::string trialGif(const std::vector<Walker>& walkers) {
    constexpr int ticksPerPicture = 3;
    GaitPlayback playback(walkers);
    std::vector<GaitFrame> moments{playback.gaitFrame()};
    float reach = 0;
    while (playback.tick() < trialTicks) {
        playback.step();
        if (playback.tick() % ticksPerPicture == 1) {
            for (const GaitFrame::Lane& lane : moments.emplace_back(playback.gaitFrame()).lanes) {
                reach = std::max(reach, lane.centre.x);
            }
        }
    }
    QImage picture(900,
                   30 + static_cast<int>(std::min<std::size_t>(600, 60 + 110 * walkers.size())),
                   QImage::Format_RGB32);
    GifWriter gif(picture.size());
    for (const GaitFrame& gaitFrame : moments) {
        QPainter painter(&picture);
        paintLanes(painter, picture.rect(), gaitFrame, reach);
        painter.end();
        gif.add(picture, &gaitFrame == &moments.back() ? 150 : 5);
    }
    return gif.finish();
}

} // namespace morpheme
