#include "core/terrain/fixtures.h"

namespace morpheme {

Fixtures::Fixtures(Vec2 desk, std::span<const Piece> pieces) : desk_{{}, desk} {
    for (const Piece& piece : pieces) {
        if (piece.thing <= Thing::Ruler) {
            const Footprint footprint = piece.footprint();
            fixtures_.push_back({piece.thing, footprint,
                                 isObstacle(piece.thing) ? shapeOf(footprint, nullptr) : nullptr});
        }
    }
    buckets_ = bucketsOf({desk, bucketSize}, fixtures_,
                         [](const Fixture& f) { return f.footprint.box(); });
}

const Footprint* Fixtures::rulerAt(Vec2 point) const {
    const Footprint* ruler = nullptr;
    forEachNear({point, point}, [&](int index) {
        if (fixtures_[index].thing == Thing::Ruler && fixtures_[index].footprint.contains(point)) {
            ruler = &fixtures_[index].footprint;
        }
    });
    return ruler;
}

float Fixtures::clearance(Vec2 point, float most) const {
    float obstacle = most;
    float hole = most;
    float onRuler = -most;
    forEachNear(Box::around(point, most), [&](int index) {
        const Fixture& fixture = fixtures_[index];
        const float gap = fixture.footprint.gapTo(point).distance;
        if (fixture.thing == Thing::Ruler) {
            onRuler = std::max(onRuler, -gap);
        } else {
            float& nearest = fixture.thing == Thing::Hole ? hole : obstacle;
            nearest = std::min(nearest, gap);
        }
    });
    return std::min(obstacle, std::max(hole, onRuler));
}

Vec2 Fixtures::pushedOut(Vec2 point) const {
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
        const auto [gap, outward] = fixtures_[index].footprint.gapTo(point);
        consider(point -
                 outward * (gap + (fixtures_[index].thing == Thing::Ruler ? margin : -margin)));
    });
    // Where things overlap, one's edge lies inside another: look further and further round.
    for (float radius = 0.25F; !best && radius < length(desk_.high);
         radius *= 1.5F) { // NOLINT(*-flp30-c)
        for (int i = 0; i < 16; ++i) {
            consider(point + direction(tau * static_cast<float>(i) / 16) * radius);
        }
    }
    return best.value_or(point);
}

bool Fixtures::blocksView(Vec2 from, Vec2 to) const {
    bool blocked = false;
    forEachNear(Box::spanning(from, to), [&](int index) {
        const ShapeHandle& shape = fixtures_[index].shape;
        blocked = blocked || (shape && crosses(*shape, from, to));
    });
    return blocked;
}

} // namespace morpheme
