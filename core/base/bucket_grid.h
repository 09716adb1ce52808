#pragma once

#include "core/base/grid.h"

#include <span>
#include <vector>

namespace morpheme {

/// Finds the things near a place, in an order that depends on nothing but their boxes.
class BucketGrid {
public:
    BucketGrid() = default;
    BucketGrid(const GridGeometry& grid, std::span<const Box> boxes);

    /// Calls `visit` once with the index of each box that shares a cell with `area`.
    template <typename Visit>
    void forEachNear(const Box& area, Visit visit) const {
        const int left = grid_.column(area.low.x);
        const int right = grid_.column(area.high.x);
        const int top = grid_.row(area.low.y);
        for (int y = top, bottom = grid_.row(area.high.y); y <= bottom; ++y) {
            for (int x = left; x <= right; ++x) {
                const int cell = y * grid_.columns + x;
                for (int i = starts_[cell]; i < starts_[cell + 1]; ++i) {
                    // A box in several cells is reported from the first that the area covers.
                    const Entry& entry = entries_[i];
                    if ((entry.leftmost || x == left) && (entry.topmost || y == top)) {
                        visit(entry.index);
                    }
                }
            }
        }
    }

private:
    struct Entry {
        int index;
        bool leftmost;
        bool topmost;
    };

    GridGeometry grid_;
    std::vector<int> starts_{0, 0};
    std::vector<Entry> entries_;
};

/// Buckets for a list, given each item's box.
template <typename List, typename BoxOf>
BucketGrid bucketsOf(const GridGeometry& grid, const List& list, BoxOf boxOf) {
    std::vector<Box> boxes;
    boxes.reserve(list.size());
    for (const auto& item : list) {
        boxes.push_back(boxOf(item));
    }
    return {grid, boxes};
}

} // namespace morpheme
