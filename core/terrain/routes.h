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

    /// Whether the straight way is free of anything that blocks, drowns or is steep. Its two ends
    /// may lie anywhere.
    bool isClear(Vec2 from, Vec2 to, const WadingCosts& who) const;

    /// A cheap way, as points from last to first; nothing if there is none near the line.
    std::optional<std::vector<Vec2>> route(Vec2 from, Vec2 to, const WadingCosts& who) const;

private:
    GridGeometry grid_;
    std::vector<Cell> cells_;
};

} // namespace morpheme
