#pragma once

#include "core/base/animation.h"
#include "core/grammar/physics_settings.h"
#include "core/grammar/rewriting.h"

namespace morpheme::grammar {

/// Lets the other bars at a point swing against the one that ends there.
struct Joint {
    Op kind = Op::Revolute1;
    int point = 0;
    int bar = 0;
    Point3 axis{};
    int speed = 0;   ///< swings in a cycle
    float phase = 0; ///< in swings
};

/// As it is built, with every joint at 0. A bar has length 1.
struct Body {
    std::vector<Point3> points;
    std::vector<std::array<int, 2>> bars;
    std::vector<Joint> joints;

    std::uint64_t hash() const;
};

struct BuildLimits {
    int bars = largestBody;
    int moves = 10 * longestExpansion; ///< commands and steps, with the repeats written out
};

/// Calls that were not rewritten do nothing. Throws an InputError past the budget.
Body build(const std::vector<Command>& commands, const PhysicsSettings& laws,
           BuildLimits budget = {});

} // namespace morpheme::grammar
