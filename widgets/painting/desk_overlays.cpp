#include "widgets/painting/desk_overlays.h"

#include "core/base/lists.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

/// More than this would be a blur, and slow.
constexpr int mostShown = 250;

template <typename Visit>
void forEachShown(const Frame& frame, const QRectF& exposed, Visit visit) {
    int count = 0;
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (frame.selected ? frame.selected->id == shown.id
                           : exposed.contains(pointOf(shown.position)) && ++count <= mostShown) {
            visit(shown);
        }
    }
}

std::vector<SpeciesId> commonestIn(const GridGeometry& grid, const Frame& frame) {
    std::map<std::pair<int, SpeciesId>, float> presence;
    for (const CreatureSnapshot& shown : frame.creatures) {
        grid.forEachIn(Box::around(shown.position, grid.cell), [&](int cell) {
            presence[{cell, shown.species}] +=
                saturate(1 - distance(grid.centre(cell), shown.position) / (1.5F * grid.cell));
        });
    }
    std::vector<SpeciesId> owners(grid.count());
    std::vector<float> most(grid.count(), 0.4F);
    for (const auto& [place, weight] : presence) {
        if (weight > most[place.first]) {
            most[place.first] = weight;
            owners[place.first] = place.second;
        }
    }
    return owners;
}

/// The circle of sight, less what obstacles hide.
QPolygonF fieldOfView(const Frame& frame, Vec2 eye, float range) {
    constexpr int rays = 240;
    std::vector<Footprint> obstacles;
    for (const Piece& laid : frame.pieces) {
        if (const Piece piece = frame.asItLies(laid);
            isSolid(piece.thing) && piece.footprint().gapTo(eye).distance < range) {
            obstacles.push_back(piece.footprint());
        }
    }
    QPolygonF field;
    for (int ray = 0; ray < rays; ++ray) {
        const Vec2 way = direction(tau * static_cast<float>(ray) / rays);
        float reach = 0;
        float room = range;
        while (room > 0.05F && reach < range) {
            room = range - reach;
            for (const Footprint& obstacle : obstacles) {
                room = std::min(room, obstacle.gapTo(eye + way * reach).distance);
            }
            reach += std::max(room, 0.0F);
        }
        field << pointOf(eye + way * reach);
    }
    return field;
}

} // namespace

void paintTerritories(QPainter& painter, const Frame& frame) {
    const GridGeometry grid = frame.territories ? frame.territories->grid()
                                                : GridGeometry(frame.scenario->terrain.size, 14);
    const std::vector<SpeciesId> commonest =
        frame.territories ? std::vector<SpeciesId>() : commonestIn(grid, frame);
    QImage image(grid.columns, grid.rows, QImage::Format_ARGB32);
    for (int cell = 0; cell < grid.count(); ++cell) {
        const SpeciesId owner =
            frame.territories ? frame.territories->owner(cell) : commonest[cell];
        image.setPixelColor(cell % grid.columns, cell / grid.columns,
                            faded(speciesInk(frame, owner).lighter(140), owner == 0 ? 0 : 0.3F));
    }
    painter.drawImage(QRectF({}, QSizeF(image.size()) * grid.cell), image);
}

void paintSight(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    const float light = mix(frame.life.nightSight, 1.0F, frame.lamp.light);
    forEachShown(frame, exposed, [&](const CreatureSnapshot& shown) {
        const float range = shown.phenotype->traits.sight * light;
        painter.setPen(QPen(QColor(255, 255, 255, frame.selected ? 230 : 110), 0));
        painter.setBrush(frame.selected ? QColor(255, 250, 200, 70) : QBrush());
        if (frame.selected) {
            painter.drawPolygon(fieldOfView(frame, shown.position, range));
        } else {
            painter.drawEllipse(pointOf(shown.position), range, range);
        }
    });
}

void paintRoutes(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    const QColor colour(0x00a878);
    const double pixel = 1 / zoomOf(painter);
    painter.setPen(QPen(colour, frame.selected ? 2.5 * pixel : 0));
    painter.setBrush(colour);
    forEachShown(frame, exposed, [&](const CreatureSnapshot& shown) {
        if (!shown.way.empty()) {
            QPolygonF line{pointOf(shown.position)};
            std::ranges::transform(Reversed(shown.way), std::back_inserter(line), pointOf);
            painter.drawPolyline(line);
            painter.drawEllipse(line.back(), 2 * pixel, 2 * pixel);
        }
    });
}

QColor depthColour(float depth) {
    constexpr std::array<QRgb, 5> bands{0x7fb6d9, 0x4f93c4, 0x2f6fae, 0x1c4b8c, 0x0f2a5c};
    return bands[std::min(4, static_cast<int>(5 * depth))];
}

void DepthOverlay::paint(QPainter& painter, const Frame& frame, const QRectF& exposed) {
    // A spill that only grows keeps its picture.
    if (scenario_ != frame.scenario || pieces_ != frame.pieces || spills_ != frame.spills.size()) {
        scenario_ = frame.scenario;
        pieces_ = frame.pieces;
        spills_ = frame.spills.size();
        pictures_.clear();
    }
    for (std::size_t i = 0; i < frame.spills.size(); ++i) {
        const Spill& spill = frame.spills[i];
        const Box& box = spill.box();
        if (!exposed.intersects(rectOf(box))) {
            continue;
        }
        const GridGeometry grid(box.high - box.low, length(box.high - box.low) / 500);
        QImage& picture = pictures_[i];
        if (picture.isNull()) {
            picture = QImage(grid.columns, grid.rows, QImage::Format_ARGB32_Premultiplied);
            for (int cell = 0; cell < grid.count(); ++cell) {
                const float depth = spill.depthWhenFull(box.low + grid.centre(cell));
                picture.setPixel(cell % grid.columns, cell / grid.columns,
                                 depth > 0 ? depthColour(depth).rgb() : 0);
            }
        }
        const Vec2 mug = spill.shore(0, 1);
        painter.drawImage(QRectF(pointOf(mix(mug, box.low, spill.level())),
                                 QSizeF(picture.size()) * grid.cell * spill.level()),
                          picture);
    }
}

} // namespace morpheme
