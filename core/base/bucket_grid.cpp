#include "core/base/bucket_grid.h"

#include <numeric>

namespace morpheme {

BucketGrid::BucketGrid(const GridGeometry& grid, std::span<const Box> boxes)
    : grid_(grid), starts_(grid.count() + 1) {
    for (const Box& box : boxes) {
        grid.forEachIn(box, [&](int cell) { ++starts_[cell]; });
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    entries_.resize(starts_.back());
    for (auto index = static_cast<int>(boxes.size()); index-- > 0;) {
        const int left = grid.column(boxes[index].low.x);
        const int top = grid.row(boxes[index].low.y);
        grid.forEachIn(boxes[index], [&](int cell) {
            entries_[--starts_[cell]] = {index, cell % grid.columns == left,
                                         cell / grid.columns == top};
        });
    }
}

} // namespace morpheme
