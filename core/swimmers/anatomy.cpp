#include "core/swimmers/anatomy.h"

#include "core/swimmers/quick_sine.h"

namespace morpheme::swimmers {

int Anatomy::freedoms() const {
    return sumOf<int>(parts,
                      [&](const Part& part) { return static_cast<int>(part.curves.size()); });
}

bool Anatomy::hasLimbs() const {
    std::array<std::size_t, mostParts> depths{};
    for (std::size_t i = 1; i < parts.size(); ++i) {
        depths[i] = depths[parts[i].parent] + 1;
    }
    return 2 * std::ranges::max(depths) < parts.size();
}

Anatomy develop(const Genotype& genotype) {
    Anatomy anatomy{{{.length = genotype.nodes[0].length, .radius = genotype.nodes[0].radius}},
                    genotype.period};
    std::vector<Part>& parts = anatomy.parts;
    for (int parent = 0; parent < std::ssize(parts); ++parent) {
        for (GraphEdge edge : genotype.edges) {
            const GraphNode& node = genotype.nodes[edge.to];
            int repeats = 0;
            for (int above = parent; above >= 0; above = parts[above].parent) {
                repeats += static_cast<int>(parts[above].node == edge.to);
            }
            if (edge.from != parts[parent].node || repeats >= node.repeats ||
                parts.size() == mostParts) {
                continue;
            }
            edge.lengthScale *= parts[parent].edge.lengthScale;
            edge.radiusScale *= parts[parent].edge.radiusScale;
            edge.lag += parts[parent].edge.lag;
            parts.push_back({parent, edge.to, clamped(node.length * edge.lengthScale, lengthRange),
                             clamped(node.radius * edge.radiusScale, radiusRange), edge,
                             node.curves});
            for (JointMotionCurve& curve : parts.back().curves) {
                curve.phase = fraction(curve.phase + edge.lag);
            }
        }
    }
    return anatomy;
}

double valueOf(const JointMotionCurve& curve, double cycles) {
    const double shifted = cycles - curve.phase;
    const double along = (shifted - std::floor(shifted)) * static_cast<double>(curve.points.size());
    const auto segment = static_cast<unsigned>(along);
    const auto wrapped = [&](std::size_t i) {
        return i < curve.points.size() ? i : i - curve.points.size();
    };
    const double from = curve.points[wrapped(segment)];
    const double to = curve.points[wrapped(segment + 1)];
    const double angle = (along - static_cast<double>(segment)) * std::numbers::pi;
    return (from + to) / 2 + (from - to) / 2 * quickSine(std::numbers::pi / 2 - angle);
}

double warped(double share, double warp) {
    const double middle = 0.5 + 0.35 * warp;
    return share < middle ? share / (2 * middle) : 1 - (1 - share) / (2 * (1 - middle));
}

} // namespace morpheme::swimmers
