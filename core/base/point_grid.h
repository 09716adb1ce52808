#pragma once

#include "core/base/grid.h"

#include <array>
#include <numeric>

namespace morpheme {

/// Finds the points within a distance, in an order that depends on nothing but their places and
/// numbers. It keeps its memory when it is filled again.
class PointGrid {
public:
    template <typename PlaceOf>
    void fill(const GridGeometry& grid, std::size_t count, PlaceOf placeOf) {
        grid_ = grid;
        starts_.assign(grid.count() + 1, 0);
        cells_.resize(count);
        entries_.resize(count);
        for (std::size_t i = 0; i < count; ++i) {
            ++starts_[cells_[i] = grid.at(placeOf(i))];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        for (std::size_t i = count; i-- > 0;) {
            entries_[--starts_[cells_[i]]] = {placeOf(i), static_cast<int>(i)};
        }
    }

    std::size_t size() const { return entries_.size(); }
    /// The points cell by cell, so that those of like rank lie near one another.
    int pointAt(std::size_t rank) const { return entries_[rank].index; }

    template <typename Visit>
    void forEachWithin(Vec2 centre, float range, Visit visit) const {
        // Points are first gathered without a branch, which the processor would often guess wrong.
        std::array<int, 64> found;
        std::size_t count = 0;
        const auto flush = [&] {
            for (std::size_t i = 0; i < count; ++i) {
                visit(found[i]);
            }
            count = 0;
        };
        const int left = grid_.column(centre.x - range);
        const int right = grid_.column(centre.x + range);
        for (int y = grid_.row(centre.y - range), bottom = grid_.row(centre.y + range); y <= bottom;
             ++y) {
            const int end = starts_[y * grid_.columns + right + 1];
            for (int i = starts_[y * grid_.columns + left]; i < end; ++i) {
                found[count] = entries_[i].index;
                count += lengthSquared(entries_[i].place - centre) <= range * range ? 1 : 0;
                if (count == found.size()) {
                    flush();
                }
            }
        }
        flush();
    }

private:
    struct Entry {
        Vec2 place;
        int index = 0;
    };

    GridGeometry grid_;
    std::vector<int> starts_{0, 0};
    std::vector<int> cells_; ///< of each point
    std::vector<Entry> entries_;
};

} // namespace morpheme
