#include "core/terrain/paper_sheet.h"

#include <bit>

namespace morpheme {
namespace {

int cellsAlong(float span) {
    return std::clamp(static_cast<int>(std::lround(span / PaperSheet::cellSize)), 1,
                      PaperSheet::mostColumns);
}

std::uint64_t bitAt(int column) {
    return std::uint64_t{1} << static_cast<unsigned>(column);
}

} // namespace

PaperSheet::PaperSheet(const Pose& place, Vec2 size)
    : pose(place), columns_(cellsAlong(size.x)), rows_(cellsAlong(size.y), {fullRow(), fullRow()}) {
}

Vec2 PaperSheet::centreOf(int cell) const {
    return pose.toWorld(GridGeometry(size(), cellSize).centre(cell) - size() / 2);
}

int PaperSheet::halvesIn(int cell) const {
    const Row& row = rows_[cell / columns_];
    const std::uint64_t bit = bitAt(cell % columns_);
    return std::popcount(row.some & bit) + std::popcount(row.whole & bit);
}

int PaperSheet::food() const {
    return sumOf<int>(
        rows_, [&](const Row& row) { return std::popcount(row.some) + std::popcount(row.whole); });
}

void PaperSheet::bite(int cell) {
    Row& row = rows_[cell / columns_];
    const std::uint64_t bit = bitAt(cell % columns_);
    ((row.whole & bit) != 0 ? row.whole : row.some) &= ~bit;
}

std::optional<int> PaperSheet::nearestCell(Vec2 point, float reach) const {
    const GridGeometry grid(size(), cellSize);
    const Vec2 local = pose.toLocal(point) + size() / 2;
    const std::uint64_t leftward = bitAt(grid.column(local.x)) - 1;
    std::optional<int> nearest;
    float least = reach * reach;
    const auto consider = [&](int column, int row) {
        const Vec2 centre =
            Vec2{static_cast<float>(column) + 0.5F, static_cast<float>(row) + 0.5F} * cellSize;
        if (const float square = lengthSquared(centre - local); square < least) {
            least = square;
            nearest = row * columns_ + column;
        }
    };
    for (int row = grid.row(local.y - reach), last = grid.row(local.y + reach); row <= last;
         ++row) {
        if (const std::uint64_t left = rows_[row].some & leftward; left != 0) {
            consider(static_cast<int>(std::bit_width(left)) - 1, row);
        }
        if (const std::uint64_t right = rows_[row].some & ~leftward; right != 0) {
            consider(std::countr_zero(right), row);
        }
    }
    return nearest;
}

bool PaperSheet::isSound() const {
    return columns_ >= 1 && columns_ <= mostColumns && rows() >= 1 && rows() <= mostColumns &&
           std::abs(length(pose.rotation) - 1) < 0.01F &&
           std::ranges::all_of(rows_, [&](const Row& row) { return (row.some & ~fullRow()) == 0; });
}

} // namespace morpheme
