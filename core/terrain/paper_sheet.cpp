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

bool PaperSheet::isEaten() const {
    return std::ranges::all_of(rows_, [](const Row& row) { return row.some == 0; });
}

void PaperSheet::bite(int cell) {
    Row& row = rows_[cell / columns_];
    const std::uint64_t bit = bitAt(cell % columns_);
    ((row.whole & bit) != 0 ? row.whole : row.some) &= ~bit;
}

std::optional<int> PaperSheet::nearestCell(Vec2 point, float reach) const {
    // In cells, with the middle of the first at the origin.
    const Vec2 local = (pose.toLocal(point) + size() / 2) / cellSize - Vec2{0.5F, 0.5F};
    const float range = reach / cellSize;
    const auto within = [](float place, int count) {
        return static_cast<int>(clamped(place, 0.0F, static_cast<float>(count)));
    };
    const std::uint64_t leftward = bitAt(within(local.x + 0.5F, columns_ - 1)) - 1;
    int nearest = -1;
    float least = range * range;
    for (int row = within(local.y - range + 1, rows()), end = within(local.y + range + 1, rows());
         row < end; ++row) {
        const auto consider = [&](std::uint64_t cells, int column) {
            const float square =
                lengthSquared(Vec2{static_cast<float>(column), static_cast<float>(row)} - local);
            const float found = std::array{least, square}[cells != 0 ? 1 : 0];
            nearest = found < least ? row * columns_ + column : nearest;
            least = std::min(least, found);
        };
        const std::uint64_t left = rows_[row].some & leftward;
        const std::uint64_t right = rows_[row].some & ~leftward;
        consider(left, static_cast<int>(std::bit_width(left | 1U)) - 1);
        consider(right, std::countr_zero(right | bitAt(mostColumns - 1)));
    }
    return nearest >= 0 ? std::optional(nearest) : std::nullopt;
}

bool PaperSheet::isSound() const {
    return columns_ >= 1 && columns_ <= mostColumns && rows() >= 1 && rows() <= mostColumns &&
           std::abs(length(pose.rotation) - 1) < 0.01F &&
           std::ranges::all_of(rows_, [&](const Row& row) { return (row.some & ~fullRow()) == 0; });
}

} // namespace morpheme
