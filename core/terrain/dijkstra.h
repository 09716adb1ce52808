#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace morpheme {

struct GraphPath {
    std::vector<int> nodes; ///< from the start to the goal
    float cost = 0;
};

/// Dijkstra's algorithm over nodes 0 to `count` - 1. `edges(node, relax)` calls `relax(next, cost)`
/// for each edge. `atLeast(node)` is a consistent lower bound on the cost still to come, which
/// saves work and changes no cost; it may be 0. One that is k times too high
/// gives a path that costs at most k times the least.
template <typename Edges, typename AtLeast>
std::optional<GraphPath> cheapestPath(int count, int start, int goal, Edges edges,
                                      AtLeast atLeast) {
    struct Visit {
        float cost = std::numeric_limits<float>::infinity();
        int from = -1;
        bool done = false;
    };
    using Queued = std::pair<float, int>;
    std::vector<Visit> visits(count);
    std::priority_queue<Queued, std::vector<Queued>, std::greater<>> open;
    visits[start].cost = 0;
    open.emplace(0, start);
    while (!open.empty() && open.top().second != goal) {
        const int node = open.top().second;
        open.pop();
        if (std::exchange(visits[node].done, true)) {
            continue;
        }
        edges(node, [&](int next, float cost) {
            const float total = visits[node].cost + cost;
            if (total < visits[next].cost && !visits[next].done) {
                visits[next] = {total, node};
                open.emplace(total + atLeast(next), next);
            }
        });
    }
    if (open.empty()) {
        return std::nullopt;
    }
    GraphPath path{.cost = visits[goal].cost};
    for (int node = goal; node >= 0; node = visits[node].from) {
        path.nodes.push_back(node);
    }
    std::ranges::reverse(path.nodes);
    return path;
}

} // namespace morpheme
