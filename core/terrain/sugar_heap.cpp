#include "core/terrain/sugar_heap.h"

#include "core/base/archive.h"

namespace morpheme {

double erode(std::vector<double>& heights, int columns, double talus, double share,
             bool diagonals) {
    constexpr std::array<std::array<int, 2>, 8> steps{
        {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
    const std::vector<double> before = heights;
    const int rows = static_cast<int>(heights.size()) / columns;
    const std::size_t neighbours = diagonals ? 8 : 4;
    double most = 0;
    for (int cell = 0; cell < rows * columns; ++cell) {
        if (before[cell] <= talus) {
            continue;
        }
        std::array<double, 8> drops{};
        double total = 0;
        for (std::size_t i = 0; i < neighbours; ++i) {
            const int x = cell % columns + steps[i][0];
            const int y = cell / columns + steps[i][1];
            const bool inside = x >= 0 && x < columns && y >= 0 && y < rows;
            const double drop = inside ? before[cell] - before[y * columns + x] : 0;
            drops[i] = drop > talus ? drop : 0;
            total += drops[i];
        }
        const double moved = share * (std::ranges::max(drops) - talus);
        most = std::max(most, moved);
        for (std::size_t i = 0; i < neighbours; ++i) {
            if (drops[i] > 0) {
                const double part = moved * drops[i] / total;
                heights[cell] -= part;
                heights[cell + steps[i][1] * columns + steps[i][0]] += part;
            }
        }
    }
    return most;
}

SugarHeap::SugarHeap(const Piece& piece, const TerrainSettings& settings)
    : state_{std::vector<double>(std::size_t{side} * side)} {
    constexpr float room = 1.5F; // the field is wider than the heap, which has somewhere to spread
    grid_.cell = room * std::max(piece.size.x, piece.size.y) / side;
    grid_.columns = grid_.rows = side;
    corner_ = piece.at - Vec2{side, side} * (grid_.cell / 2);
    const Footprint base = piece.footprint();
    for (int cell = 0; cell < grid_.count(); ++cell) {
        state_.heights[cell] = std::max(0.0F, -base.gapTo(corner_ + grid_.centre(cell)).distance) *
                               settings.talus * 0.7F;
    }
}

void SugarHeap::restore(State state) {
    requireSound(std::ssize(state.heights) == grid_.count(), "sugar");
    state_ = std::move(state);
}

float SugarHeap::heightAt(Vec2 point) const {
    return box().contains(point) ? static_cast<float>(state_.heights[grid_.at(point - corner_)])
                                 : 0;
}

Vec2 SugarHeap::slopeAt(Vec2 point) const {
    const auto rise = [&](Vec2 step) { return heightAt(point + step) - heightAt(point - step); };
    return Vec2{rise({grid_.cell, 0}), rise({0, grid_.cell})} / (2 * grid_.cell);
}

void SugarHeap::kick(Vec2 foot, Vec2 way) {
    constexpr double dusting = 0.3; // too thin a layer to kick
    if (const double loose = heightAt(foot) - dusting; loose > 0) {
        const double thrown = std::min(loose, 0.04);
        state_.heights[grid_.at(foot - corner_)] -= thrown;
        state_.heights[grid_.at(foot + way * grid_.cell - corner_)] += thrown;
        state_.settled = false;
    }
}

bool SugarHeap::slump(const TerrainSettings& settings) {
    if (state_.settled) {
        return false;
    }
    state_.settled = erode(state_.heights, side, settings.talus * grid_.cell, settings.slump,
                           settings.slumpDiagonally) < 0.005;
    return true;
}

} // namespace morpheme
