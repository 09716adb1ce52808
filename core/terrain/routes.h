#pragma once

#include "core/base/grid.h"

#include <optional>
#include <vector>

namespace morpheme {

/// What the ground costs one creature.
struct WadingCosts {
    float safeDepth = 1; ///< deeper coffee drowns it
    float wetCost = 0;   ///< added for each unit of the way, at full depth

    friend bool operator==(const WadingCosts&, const WadingCosts&) = default;
};

/// The desk as a grid of costs, for finding ways round things.
class RouteMap {
public:
    struct Cell {
        float depth = 0; ///< 0 on a ruler
        float slope = 0;
        bool blocked = false;
        bool tight = false; ///< beside something, where a body would scrape along
    };

    RouteMap() = default;
    explicit RouteMap(Vec2 desk) : grid_(desk, 4), cells_(grid_.count()) {}

    const GridGeometry& grid() const { return grid_; }
    Cell& cell(int index) { return cells_[index]; }
    const Cell& cellAt(Vec2 place) const { return cells_[grid_.at(place)]; }

    /// Finds the parts into which holes cut the desk. `pits` has a flag for each cell.
    void findIslands(const std::vector<bool>& pits);
    /// Whether a hole with no bridge lies between them. The search for a way would fail, but
    /// slowly.
    bool areParted(Vec2 a, Vec2 b) const {
        if (islands_.empty()) {
            return false;
        }
        const int one = islands_[grid_.at(a)];
        const int other = islands_[grid_.at(b)];
        return one != other && one != 0 && other != 0;
    }

    /// Whether the straight way is free of anything that blocks, drowns or is steep. Its two ends
    /// may lie anywhere.
    bool isClear(Vec2 from, Vec2 to, const WadingCosts& who) const;

    /// A cheap way, as points from last to first; nothing if there is none near the line.
    std::optional<std::vector<Vec2>> route(Vec2 from, Vec2 to, const WadingCosts& who) const;

private:
    GridGeometry grid_;
    std::vector<Cell> cells_;
    std::vector<int> islands_; ///< of each cell, and 0 in a hole; empty if the desk is in one piece
};

} // namespace morpheme
