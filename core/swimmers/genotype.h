#pragma once

#include "core/base/geometry.h"
#include "core/base/parameters.h"
#include <array>
#include <vector>

namespace morpheme::swimmers {

inline constexpr Range lengthRange{0.2, 1}; ///< m, between the caps
inline constexpr Range radiusRange{0.1, 0.4};
inline constexpr Range periodRange{0.3, 1.2}; ///< s
inline constexpr Range scaleRange{0.5, 1.5};
inline constexpr int fewestPoints = 2; ///< of a curve
inline constexpr int mostPoints = 6;
inline constexpr int mostFreedoms = 3;
inline constexpr int mostParts = 10;
inline constexpr int mostNodes = 10;
inline constexpr int mostEdges = 30;

/// The motion that one degree of freedom is asked for.
struct JointMotionCurve {
    std::vector<float> points; ///< from -1 to 1
    float phase = 0;           ///< in cycles

    friend bool operator==(const JointMotionCurve&, const JointMotionCurve&) = default;
};

/// A capsule, and its joint to whatever it grows from.
struct GraphNode {
    float length = 0.6F;
    float radius = 0.1F;
    int repeats = 1;                      ///< how often it may stand on one way from the root
    std::vector<JointMotionCurve> curves; ///< two bends and then a twist, as far as it has them

    friend bool operator==(const GraphNode&, const GraphNode&) = default;
};

struct GraphEdge {
    int from = 0;
    int to = 0;
    float place = 1;              ///< share of the parent's length
    std::array<float, 3> turns{}; ///< degrees about the parent's z, its own y and its own z
    float lengthScale = 1;
    float radiusScale = 1;
    float lag = 0; ///< cycles; it adds up along a chain, so that a wave can travel

    friend bool operator==(const GraphEdge&, const GraphEdge&) = default;
};

/// The body grows from the first node.
struct Genotype {
    float period = 0.8F;
    std::vector<GraphNode> nodes;
    std::vector<GraphEdge> edges;

    friend bool operator==(const Genotype&, const Genotype&) = default;
};

inline float clamped(float value, Range range) {
    return std::clamp(value, static_cast<float>(range.low), static_cast<float>(range.high));
}

} // namespace morpheme::swimmers
