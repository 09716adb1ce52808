#include "core/terrain/chipmunk_handles.h"

#include "core/base/system.h"

#include <chipmunk/chipmunk.h>

#include <array>
#include <mutex>

namespace morpheme {

void ChipmunkFree::operator()(cpSpace* space) const {
    cpSpaceFree(space);
}
void ChipmunkFree::operator()(cpBody* body) const {
    cpBodyFree(body);
}
void ChipmunkFree::operator()(cpShape* shape) const {
    cpShapeFree(shape);
}

void silenceChipmunk() {
    static std::once_flag once;
    std::call_once(once, [] { withoutStandardOutput([] { cpSpaceFree(cpSpaceNew()); }); });
}

SpaceHandle newSpace() {
    silenceChipmunk();
    return SpaceHandle(cpSpaceNew());
}

ShapeHandle shapeOf(const Footprint& footprint, cpBody* body) {
    // A polygon needs an area, even at the heart of a disc.
    const Vec2 half{std::max(footprint.half.x, 0.05F), std::max(footprint.half.y, 0.05F)};
    std::array<cpVect, 4> corners{};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec2 corner =
            footprint.pose.toWorld({i % 2 == 0 ? half.x : -half.x, i < 2 ? half.y : -half.y});
        corners[i] = {corner.x, corner.y};
    }
    ShapeHandle shape(cpPolyShapeNew(body, corners.size(), corners.data(), cpTransformIdentity,
                                     footprint.rounding));
    cpShapeUpdate(shape.get(), cpTransformIdentity);
    return shape;
}

bool crosses(const cpShape& shape, Vec2 from, Vec2 to) {
    const cpVect a{from.x, from.y};
    const cpVect b{to.x, to.y};
    return cpBBIntersectsSegment(cpShapeGetBB(&shape), a, b) != 0 &&
           cpShapeSegmentQuery(&shape, a, b, 0, nullptr) != 0;
}

} // namespace morpheme
