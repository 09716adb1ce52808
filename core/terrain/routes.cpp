#include "core/terrain/routes.h"

#include "core/terrain/dijkstra.h"

namespace morpheme {
namespace {

using Cell = RouteMap::Cell;

/// How far from the straight way a route is looked for, which bounds its cost on a large desk.
constexpr float widestDetour = 130;

/// Overrating the way still to go spares most of the search. A route then costs at most this many
/// times the cheapest.
constexpr float haste = 1.4F;

float costOf(const Cell& cell, const WadingCosts& who) {
    return 1 + who.wetCost * cell.depth + 4 * cell.slope + (cell.tight ? 1.5F : 0) +
           (cell.blocked || cell.depth > who.safeDepth ? 30.0F : 0);
}

/// One who is already somewhere bad may always step on, or it could never get out.
bool mayStep(const Cell& from, const Cell& to, const WadingCosts& who) {
    return (!to.blocked || from.blocked) && (to.depth <= who.safeDepth || to.depth <= from.depth);
}

} // namespace

void RouteMap::findIslands(const std::vector<bool>& pits) {
    islands_.assign(pits.size(), 0);
    int count = 0;
    std::vector<int> open;
    const auto reach = [&](int cell) {
        if (!pits[cell] && islands_[cell] == 0) {
            islands_[cell] = count;
            open.push_back(cell);
        }
    };
    for (int first = 0; first < grid_.count(); ++first) {
        count += !pits[first] && islands_[first] == 0 ? 1 : 0;
        for (reach(first); !open.empty();) {
            const Vec2 centre = grid_.centre(open.back());
            open.pop_back();
            grid_.forEachIn(Box::around(centre, grid_.cell), reach);
        }
    }
    if (count < 2) {
        islands_ = {};
    }
}

bool RouteMap::isClear(Vec2 from, Vec2 to, const WadingCosts& who) const {
    const int steps = static_cast<int>(2 * distance(from, to) / grid_.cell);
    const int start = grid_.at(from);
    const int end = grid_.at(to);
    const float bearable = std::max(who.safeDepth, cells_[start].depth);
    for (int i = 1; i < steps; ++i) {
        const int index =
            grid_.at(mix(from, to, static_cast<float>(i) / static_cast<float>(steps)));
        const Cell& cell = cells_[index];
        if (index != start && index != end &&
            (cell.blocked || cell.depth > bearable || cell.slope > 0.35F)) {
            return false;
        }
    }
    return true;
}

std::optional<std::vector<Vec2>> RouteMap::route(Vec2 from, Vec2 to, const WadingCosts& who) const {
    if (areParted(from, to)) {
        return std::nullopt;
    }
    const Box window = Box::spanning(from, to).grown(widestDetour);
    const int left = grid_.column(window.low.x);
    const int top = grid_.row(window.low.y);
    const int columns = grid_.column(window.high.x) - left + 1;
    const int rows = grid_.row(window.high.y) - top + 1;
    const auto nodeAt = [&](Vec2 p) {
        return (grid_.row(p.y) - top) * columns + grid_.column(p.x) - left;
    };
    const auto indexAt = [&](int x, int y) { return (y + top) * grid_.columns + x + left; };
    const int goal = nodeAt(to);

    const auto edges = [&](int node, auto relax) {
        const int x = node % columns;
        const int y = node / columns;
        const Cell& here = cells_[indexAt(x, y)];
        for (int ny = std::max(0, y - 1); ny <= std::min(rows - 1, y + 1); ++ny) {
            for (int nx = std::max(0, x - 1); nx <= std::min(columns - 1, x + 1); ++nx) {
                const Cell& there = cells_[indexAt(nx, ny)];
                const bool cutsCorner =
                    cells_[indexAt(x, ny)].blocked && cells_[indexAt(nx, y)].blocked;
                const int next = ny * columns + nx;
                if (next == goal || (mayStep(here, there, who) && !cutsCorner)) {
                    const float step = nx != x && ny != y ? std::numbers::sqrt2_v<float> : 1;
                    relax(next, step * (next == goal ? 1 : costOf(there, who)));
                }
            }
        }
    };
    const auto atLeast = [&](int node) {
        const int across = std::abs(node % columns - goal % columns);
        const int down = std::abs(node / columns - goal / columns);
        return haste * (static_cast<float>(std::max(across, down)) +
                        0.414F * static_cast<float>(std::min(across, down)));
    };
    const auto path = cheapestPath(columns * rows, nodeAt(from), goal, edges, atLeast);
    if (!path) {
        return std::nullopt;
    }
    std::vector<Vec2> points{to};
    for (auto i = std::ssize(path->nodes) - 2; i > 0; --i) {
        points.push_back(grid_.centre(indexAt(path->nodes[i] % columns, path->nodes[i] / columns)));
    }
    return points;
}

} // namespace morpheme
