#pragma once

#include "core/base/geometry.h"
#include "core/letters/glyph.h"

#include <optional>
#include <span>

namespace morpheme {

struct Bar {
    int a = 0;
    int b = 0;
    double rigidity = 1; ///< EA
};

struct Truss {
    std::vector<Vec2> joints;
    std::vector<Bar> bars;
};

/// Its joints are the glyph's points() and its bars the glyph's springs(), in those orders. A
/// spring's stiffness is its EA.
Truss trussOf(const Glyph& glyph);

/// How many ways a truss can move without stretching a bar, beyond sliding and turning. It is
/// rigid at 0.
int freeMotions(std::span<const Vec2> joints, std::span<const Bar> bars);
int freeMotions(const Glyph& glyph);

/// A velocity for each joint.
using Fold = std::vector<Vec2>;

/// One for each free motion; they are orthonormal.
std::vector<Fold> foldsOf(const Truss& truss);

using Vec2d = std::array<double, 2>;

struct TrussLoad {
    std::vector<bool> pinned; ///< for each joint
    std::vector<Vec2d> forces;
};

struct TrussResponse {
    std::vector<Vec2d> displacements; ///< of each joint
    std::vector<double> axial;        ///< force in each bar; tension is positive

    double furthest() const;
};

/// Solves K u = f by finite elements. Nothing if the pinned truss is a mechanism.
std::optional<TrussResponse> solveTruss(const Truss& truss, const TrussLoad& loading);

/// Pinches each pair of joints in turn with a unit force, and returns by what share of their
/// distance they close. A lone bar gives 1 / EA. Needs two joints.
double giveOf(const Truss& truss);

} // namespace morpheme
