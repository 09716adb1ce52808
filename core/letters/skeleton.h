#pragma once

#include "core/base/geometry.h"

#include <cstdint>
#include <vector>

namespace morpheme {

/// A printed character, row by row, with a blank border.
struct InkPicture {
    int width = 0;
    std::vector<std::uint8_t> pixels; ///< 1 for ink
    float em = 0;                     ///< the font's size, in pixels
    float baseline = 0;               ///< from the top
};

/// The middle lines of a character's ink, or the edge of a solid shape such as a heart.
struct Skeleton {
    struct Point {
        Vec2 place; ///< on the letters' grid
        bool isTip = false;
    };

    std::vector<Point> points; ///< none for a blank picture
    /// A pixel lies on the grid at its place times `scale`, plus `shift`.
    Vec2 scale, shift;
};

Skeleton skeletonOf(InkPicture picture);

} // namespace morpheme
