#include "core/swimmers/variation.h"

namespace morpheme::swimmers {
namespace {

constexpr Range pointRange{-1, 1};
constexpr Range turnRange{0, 180};
constexpr Range shareRange{0, 1};

float drawn(Range range, Random& random) {
    return clamped(random.uniform(static_cast<float>(range.low), static_cast<float>(range.high)),
                   range);
}

JointMotionCurve randomCurve(Random& random) {
    JointMotionCurve curve{
        std::vector<float>(fewestPoints + random.below(mostPoints - fewestPoints + 1)),
        random.uniform()};
    std::ranges::generate(curve.points, [&] { return drawn(pointRange, random); });
    return curve;
}

GraphNode randomNode(Random& random) {
    GraphNode node{drawn(lengthRange, random), drawn(radiusRange, random), 1 + random.below(5),
                   std::vector<JointMotionCurve>(1 + random.below(mostFreedoms))};
    std::ranges::generate(node.curves, [&] { return randomCurve(random); });
    return node;
}

GraphEdge randomEdge(int from, int to, Random& random) {
    return {from,
            to,
            random.uniform(),
            {drawn(turnRange, random), drawn(turnRange, random), drawn(turnRange, random)},
            drawn(scaleRange, random),
            drawn(scaleRange, random),
            random.uniform()};
}

/// Drops what cannot be reached from the root, and what is over the limits.
Genotype pruned(const Genotype& genotype) {
    Genotype kept{genotype.period};
    std::vector<int> reached{0};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        kept.nodes.push_back(genotype.nodes[reached[i]]);
        for (GraphEdge edge : genotype.edges) {
            const auto to = static_cast<int>(std::ranges::find(reached, edge.to) - reached.begin());
            if (edge.from == reached[i] && to < mostNodes && kept.edges.size() < mostEdges) {
                if (to == std::ssize(reached)) {
                    reached.push_back(edge.to);
                }
                edge.from = static_cast<int>(i);
                edge.to = to;
                kept.edges.push_back(edge);
            }
        }
    }
    return kept;
}

/// Adds or removes one item, within the limits.
template <typename Item, typename Make>
void resize(std::vector<Item>& items, int fewest, int most, Random& random, Make make) {
    const bool grow = random.chance(0.5F);
    if (grow && std::ssize(items) < most) {
        const auto at = items.begin() + random.below(items.size() + 1);
        items.insert(at, make());
    } else if (!grow && std::ssize(items) > fewest) {
        items.erase(items.begin() + random.below(items.size()));
    }
}

void reshape(Genotype& genotype, Random& random) {
    const auto anyNode = [&] { return random.below(genotype.nodes.size()); };
    const int from = anyNode();
    GraphNode& node = genotype.nodes[from];
    switch (random.below(6)) {
    case 0:
        genotype.edges.push_back(randomEdge(from, static_cast<int>(genotype.nodes.size()), random));
        genotype.nodes.push_back(randomNode(random));
        break;
    case 1:
        resize(genotype.edges, 1, mostEdges, random,
               [&] { return randomEdge(from, anyNode(), random); });
        break;
    case 2:
        if (!genotype.edges.empty()) {
            const int edge = random.below(genotype.edges.size());
            genotype.edges[edge].to = from;
        }
        break;
    case 3:
        node.repeats = std::clamp(node.repeats + 2 * random.below(2) - 1, 1, mostParts);
        break;
    case 4:
        resize(node.curves, 1, mostFreedoms, random, [&] { return randomCurve(random); });
        break;
    default:
        resize(node.curves[random.below(node.curves.size())].points, fewestPoints, mostPoints,
               random, [&] { return drawn(pointRange, random); });
    }
}

} // namespace

Genotype randomGenotype(Random& random) {
    Genotype genotype{drawn(periodRange, random), std::vector<GraphNode>(1 + random.below(4))};
    for (int node = 0; node < std::ssize(genotype.nodes); ++node) {
        genotype.nodes[node] = randomNode(random);
        genotype.edges.push_back(randomEdge(random.below(std::max(1, node)), node, random));
    }
    if (random.chance(0.5F)) {
        const int from = random.below(genotype.nodes.size());
        genotype.edges[0] = randomEdge(from, random.below(genotype.nodes.size()), random);
    }
    return pruned(genotype);
}

void mutate(Genotype& genotype, Random& random) {
    const float rate = random.uniform(0.03F, 0.25F);
    const auto shift = [&] { return random.chance(rate) ? 0.15F * random.bell() : 0; };
    const auto nudge = [&](float& value, Range range) {
        value = clamped(value + shift() * static_cast<float>(range.high - range.low), range);
    };
    nudge(genotype.period, periodRange);
    for (GraphNode& node : genotype.nodes) {
        nudge(node.length, lengthRange);
        nudge(node.radius, radiusRange);
        for (JointMotionCurve& curve : node.curves) {
            curve.phase = fraction(curve.phase + shift());
            for (float& point : curve.points) {
                nudge(point, pointRange);
            }
        }
    }
    for (GraphEdge& edge : genotype.edges) {
        nudge(edge.place, shareRange);
        nudge(edge.lengthScale, scaleRange);
        nudge(edge.radiusScale, scaleRange);
        edge.lag = fraction(edge.lag + shift());
        for (float& turn : edge.turns) {
            nudge(turn, turnRange);
        }
    }
    if (random.chance(0.3F)) {
        reshape(genotype, random);
    }
    genotype = pruned(genotype);
}

Genotype crossOver(const Genotype& first, const Genotype& second, Random& random) {
    const int cut = 1 + random.below(std::min(first.nodes.size(), second.nodes.size()));
    Genotype child{first.period, second.nodes};
    std::copy_n(first.nodes.begin(), cut, child.nodes.begin());
    for (const auto& [parent, early] : {std::pair(&first, true), {&second, false}}) {
        for (GraphEdge edge : parent->edges) {
            if ((edge.from < cut) == early) {
                edge.to %= static_cast<int>(child.nodes.size());
                child.edges.push_back(edge);
            }
        }
    }
    return pruned(child);
}

Genotype graft(const Genotype& stock, const Genotype& scion, Random& random) {
    Genotype child = stock;
    const auto offset = static_cast<int>(stock.nodes.size());
    if (child.edges.empty()) {
        child.edges.push_back(randomEdge(0, 0, random));
    }
    const int cut = random.below(child.edges.size());
    child.edges[cut].to = offset + random.below(scion.nodes.size());
    child.nodes.insert(child.nodes.end(), scion.nodes.begin(), scion.nodes.end());
    for (GraphEdge edge : scion.edges) {
        edge.from += offset;
        edge.to += offset;
        child.edges.push_back(edge);
    }
    return pruned(child);
}

} // namespace morpheme::swimmers
