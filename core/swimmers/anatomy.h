#pragma once

#include "core/swimmers/genotype.h"

namespace morpheme::swimmers {

/// A capsule along its own z.
struct Part {
    int parent = -1;
    int node = 0;
    float length = 0;
    float radius = 0;
    GraphEdge edge; ///< that it grew along, with the scales and lags of those before it
    std::vector<JointMotionCurve> curves; ///< none for the root
};

struct Anatomy {
    std::vector<Part> parts; ///< parents first
    float period = 1;

    int freedoms() const;
    /// Whether it is more than a head and a tail: no chain has over half of the parts after the
    /// root.
    bool hasLimbs() const;
};

/// Grows breadth first, and stops at the most parts that a body may have.
Anatomy develop(const Genotype& genotype);

/// Half a cosine wave from each point to the next, wrapping round. It is right to five places.
double valueOf(const JointMotionCurve& curve, double cycles);

/// Moves a cycle's midpoint earlier or later, for a warp from -1 to 1, and keeps its ends.
double warped(double share, double warp);

} // namespace morpheme::swimmers
