#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace morpheme {

/// An upright rectangle.
struct Box {
    Vec2 low;
    Vec2 high;

    friend bool operator==(const Box&, const Box&) = default;

    static Box around(Vec2 centre, float radius) {
        return {centre - Vec2{radius, radius}, centre + Vec2{radius, radius}};
    }
    static Box spanning(Vec2 a, Vec2 b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }
    Box grown(float margin) const {
        return {low - Vec2{margin, margin}, high + Vec2{margin, margin}};
    }
    Box including(Vec2 point) const {
        return {spanning(low, point).low, spanning(high, point).high};
    }
    bool overlaps(const Box& other) const {
        const float across = std::max(other.low.x - high.x, low.x - other.high.x);
        const float down = std::max(other.low.y - high.y, low.y - other.high.y);
        return std::max(across, down) <= 0;
    }
    bool contains(Vec2 p) const {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    Vec2 nearest(Vec2 p) const {
        return {clamped(p.x, low.x, high.x), clamped(p.y, low.y, high.y)};
    }
};

/// Square cells over a rectangle that starts at the origin, numbered row by row. A point outside
/// counts as in the nearest cell.
struct GridGeometry {
    GridGeometry() = default;
    GridGeometry(Vec2 size, float cellSize)
        : cell(cellSize), columns(std::max(1, static_cast<int>(std::ceil(size.x / cell)))),
          rows(std::max(1, static_cast<int>(std::ceil(size.y / cell)))) {}

    int count() const { return columns * rows; }
    int column(float x) const { return along(x, columns); }
    int row(float y) const { return along(y, rows); }
    int at(Vec2 point) const { return row(point.y) * columns + column(point.x); }

    Vec2 centre(int index) const {
        const int y = index / columns;
        return Vec2{static_cast<float>(index % columns) + 0.5F, static_cast<float>(y) + 0.5F} *
               cell;
    }

    template <typename Visit>
    void forEachIn(const Box& box, Visit visit) const {
        const int left = column(box.low.x);
        const int right = column(box.high.x);
        for (int y = row(box.low.y), bottom = row(box.high.y); y <= bottom; ++y) {
            for (int x = left; x <= right; ++x) {
                visit(y * columns + x);
            }
        }
    }

    float cell = 1;
    int columns = 1;
    int rows = 1;

private:
    int along(float value, int cells) const {
        return static_cast<int>(clamped(value / cell, 0.0F, static_cast<float>(cells - 1)));
    }
};

} // namespace morpheme
