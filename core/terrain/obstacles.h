#pragma once

#include "core/base/bucket_grid.h"
#include "core/terrain/chipmunk_handles.h"
#include "core/terrain/furniture.h"

namespace morpheme {

/// The cell size for finding things on the desk.
inline constexpr float bucketSize = 24;

/// What is in the way: obstacles, holes, rulers and the desk's edge.
class Obstacles {
public:
    struct Obstacle {
        PieceKind thing;
        Footprint footprint;
        ShapeHandle shape; ///< of an obstacle
        int pencil = -1;   ///< its number among the pencils, if it is one
    };

    Obstacles(Vec2 desk, std::span<const Piece> pieces);

    /// Puts the pencils, in their order, where they now lie.
    void layPencils(std::span<const Footprint> footprints);

    const Box& desk() const { return desk_; }
    const Obstacle& operator[](int index) const { return obstacles_[index]; }
    const std::vector<Obstacle>& all() const { return obstacles_; }

    template <typename Visit>
    void forEachNear(const Box& area, Visit visit) const {
        buckets_.forEachNear(area, visit);
    }

    /// The ruler under a point, if any.
    const Footprint* rulerAt(Vec2 point) const;

    /// How far a point is from the nearest obstacle or open hole, up to `most`; negative inside.
    float clearance(Vec2 point, float most) const;

    bool isOpen(Vec2 point) const { return desk_.contains(point) && clearance(point, 1) > 0; }

    /// The point itself if it is open, or else the nearest on the edge that it has crossed.
    Vec2 pushedOut(Vec2 point) const;

    bool blocksView(Vec2 from, Vec2 to) const;

private:
    void sortIntoBuckets();

    Box desk_;
    std::vector<Obstacle> obstacles_;
    BucketGrid buckets_;
};

} // namespace morpheme
