#include "core/letters/skeleton.h"
#include "core/base/grid.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace morpheme {
namespace {

using Ring = std::array<bool, 8>; ///< a pixel's neighbours, clockwise from the one above

Ring ringOf(const InkPicture& picture, std::size_t pixel) {
    const int row = picture.width;
    Ring ring{};
    for (std::size_t i = 0;
         const int step : {-row, 1 - row, 1, row + 1, row, row - 1, -1, -row - 1}) {
        ring[i++] = picture.pixels[pixel + step] != 0;
    }
    return ring;
}

/// Takes away, all at once, the ink whose neighbours pass the test. Returns whether there was any.
bool peel(InkPicture& picture, auto goes) {
    std::vector<std::uint8_t> next = picture.pixels;
    for (std::size_t pixel = 0; pixel < next.size(); ++pixel) {
        next[pixel] = next[pixel] != 0 && !goes(ringOf(picture, pixel)) ? 1 : 0;
    }
    std::swap(next, picture.pixels);
    return next != picture.pixels;
}

/// The test of Guo and Hall (1989), which peels two opposite sides by turns and breaks no line.
bool isSpare(const Ring& ring, std::size_t side) {
    const auto at = [&](std::size_t i) { return ring[(i + side) % ring.size()]; };
    int pieces = 0;
    int leading = 0;
    int trailing = 0;
    for (std::size_t i = 0; i < ring.size(); i += 2) {
        pieces += !at(i) && (at(i + 1) || at(i + 2)) ? 1 : 0;
        leading += at(i + 7) || at(i) ? 1 : 0;
        trailing += at(i) || at(i + 1) ? 1 : 0;
    }
    const int around = std::min(leading, trailing);
    const bool waitsItsTurn = (at(0) || at(1) || !at(3)) && at(2);
    return pieces == 1 && around >= 2 && around <= 3 && !waitsItsTurn;
}

/// Ink that is thicker than any pen's is a shape, of which only the edge is kept. Returns whether
/// it was.
bool hollow(InkPicture& picture) {
    constexpr float boldestPen = 0.26F; // of the font's size
    constexpr int edge = 3;             // pixels
    InkPicture core = picture;
    std::vector<std::uint8_t> inside;
    for (int depth = 1; static_cast<float>(2 * depth) <= boldestPen * picture.em; ++depth) {
        peel(core, [](const Ring& ring) { return std::ranges::count(ring, false) > 0; });
        if (depth == edge) {
            inside = core.pixels;
        }
    }
    const bool isSolid = std::ranges::count(core.pixels, 1) > 0;
    if (isSolid) {
        std::ranges::transform(picture.pixels, inside, picture.pixels.begin(), std::minus());
    }
    return isSolid;
}

/// It fills the grid, unless that would make a narrow or a small character look like another.
void placeOnGrid(Skeleton& skeleton, const InkPicture& picture) {
    constexpr Vec2 room{2.1F, 3.2F};
    constexpr Vec2 leastShown{0.3F, 0.45F}; // of the font's size
    constexpr float xHeight = 0.55F;
    Box box{skeleton.points.front().place, skeleton.points.front().place};
    for (const Skeleton::Point& point : skeleton.points) {
        box = box.including(point.place);
    }
    const Vec2 size = box.high - box.low;
    const Vec2 middle = mix(box.low, box.high, 0.5F);
    const Vec2 scale{room.x / std::max(size.x, leastShown.x * picture.em),
                     room.y / std::max(size.y, leastShown.y * picture.em)};
    const float slack = (room.y - size.y * scale.y) / 2;
    const float lowered = (middle.y - picture.baseline + xHeight * picture.em / 2) * scale.y;
    skeleton.scale = scale;
    skeleton.shift = {-middle.x * scale.x, clamped(lowered, -slack, slack) - middle.y * scale.y};
    for (Skeleton::Point& point : skeleton.points) {
        point.place = Vec2{point.place.x * scale.x, point.place.y * scale.y} + skeleton.shift;
    }
}

} // namespace

Skeleton skeletonOf(InkPicture picture) {
    const bool isEdge = hollow(picture); // whose sharp corners are no tips
    for (bool thick = true; thick;) {
        thick = peel(picture, [](const Ring& ring) { return isSpare(ring, 0); });
        thick = peel(picture, [](const Ring& ring) { return isSpare(ring, 4); }) || thick;
    }
    Skeleton skeleton;
    for (int pixel = 0; pixel < std::ssize(picture.pixels); ++pixel) {
        if (picture.pixels[pixel] != 0) {
            const int row = pixel / picture.width;
            skeleton.points.push_back(
                {{static_cast<float>(pixel % picture.width) + 0.5F, static_cast<float>(row) + 0.5F},
                 !isEdge && std::ranges::count(ringOf(picture, pixel), true) <= 1});
        }
    }
    if (!skeleton.points.empty()) {
        placeOnGrid(skeleton, picture);
    }
    return skeleton;
}

} // namespace morpheme
