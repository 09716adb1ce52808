#pragma once

#include "core/letters/truss.h"

#include <map>
#include <set>

namespace morpheme {

/// A letter with some grid points pinned and others pulled.
struct LetterLoad {
    std::set<int> pins;
    std::map<int, Vec2d> forces;
};

/// Joints and bars are in the order of trussOf.
struct LoadTrialResult {
    TrussResponse elements; ///< by finite elements
    TrussResponse springs; ///< by the spring kernel, under a small load, scaled up to the given one

    /// The greatest gap between the two, in a displacement or a force, as a share of the largest.
    double disagreement() const;
};

/// Throws an InputError that explains a mechanism, or names a point that the letter does not use.
LoadTrialResult stressOf(const Glyph& glyph, const LetterLoad& load);

/// Lets the kernel's springs settle, each with the stiffness EA/L of its bar.
TrussResponse settleSprings(const Truss& truss, const TrussLoad& loading);

} // namespace morpheme
