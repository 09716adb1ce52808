#include "core/terrain/obstacles.h"

namespace morpheme {

Obstacles::Obstacles(Vec2 desk, std::span<const Piece> pieces) : desk_{{}, desk} {
    int pencils = 0;
    for (const Piece& piece : pieces) {
        if (piece.thing <= PieceKind::Ruler) {
            const Footprint footprint = piece.footprint();
            obstacles_.push_back({piece.thing, footprint,
                                  isSolid(piece.thing) ? shapeOf(footprint, nullptr) : nullptr,
                                  piece.thing == PieceKind::Pencil ? pencils++ : -1});
        }
    }
    sortIntoBuckets();
}

void Obstacles::sortIntoBuckets() {
    buckets_ = bucketsOf({desk_.high, bucketSize}, obstacles_,
                         [](const Obstacle& f) { return f.footprint.box(); });
}

void Obstacles::layPencils(std::span<const Footprint> footprints) {
    for (Obstacle& obstacle : obstacles_) {
        if (obstacle.pencil >= 0 && footprints[obstacle.pencil].pose != obstacle.footprint.pose) {
            obstacle.footprint = footprints[obstacle.pencil];
            obstacle.shape = shapeOf(obstacle.footprint, nullptr);
        }
    }
    sortIntoBuckets();
}

const Footprint* Obstacles::rulerAt(Vec2 point) const {
    const Footprint* ruler = nullptr;
    forEachNear({point, point}, [&](int index) {
        if (obstacles_[index].thing == PieceKind::Ruler &&
            obstacles_[index].footprint.contains(point)) {
            ruler = &obstacles_[index].footprint;
        }
    });
    return ruler;
}

float Obstacles::clearance(Vec2 point, float most) const {
    float obstacle = most;
    float hole = most;
    float onRuler = -most;
    forEachNear(Box::around(point, most), [&](int index) {
        const Obstacle& fixture = obstacles_[index];
        const float gap = fixture.footprint.gapTo(point).distance;
        if (fixture.thing == PieceKind::Ruler) {
            onRuler = std::max(onRuler, -gap);
        } else {
            float& nearest = fixture.thing == PieceKind::Hole ? hole : obstacle;
            nearest = std::min(nearest, gap);
        }
    });
    return std::min(obstacle, std::max(hole, onRuler));
}

Vec2 Obstacles::pushedOut(Vec2 point) const {
    constexpr float margin = 0.05F;
    point = desk_.nearest(point);
    if (isOpen(point)) {
        return point;
    }
    std::optional<Vec2> best;
    const auto consider = [&](Vec2 place) {
        if (isOpen(place) && (!best || distance(place, point) < distance(*best, point))) {
            best = place;
        }
    };
    forEachNear(Box::around(point, 4), [&](int index) {
        const auto [gap, outward] = obstacles_[index].footprint.gapTo(point);
        consider(point - outward * (gap + (obstacles_[index].thing == PieceKind::Ruler ? margin
                                                                                       : -margin)));
    });
    // Where things overlap, one's edge lies inside another: look further and further round.
    float radius = 0.25F;
    while (!best && radius < length(desk_.high)) {
        for (int i = 0; i < 16; ++i) {
            consider(point + direction(tau * static_cast<float>(i) / 16) * radius);
        }
        radius *= 1.5F;
    }
    return best.value_or(point);
}

bool Obstacles::blocksView(Vec2 from, Vec2 to) const {
    bool blocked = false;
    forEachNear(Box::spanning(from, to), [&](int index) {
        const ShapeHandle& shape = obstacles_[index].shape;
        blocked = blocked || (shape && crosses(*shape, from, to));
    });
    return blocked;
}

} // namespace morpheme
