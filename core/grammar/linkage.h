#pragma once

#include "core/grammar/kinematic_loop.h"

namespace morpheme::grammar {

/// A body as a machine: rigid links of straight rods, and the hinges that can move.
struct Linkage {
    /// Where a rod ends. Nothing between corners can be the first to touch the ground.
    struct Corner {
        Vector3f place;
        int link = 0;
        float mass = 0; ///< half that of each rod at it
        bool hinged = false;
    };

    struct Rod {
        int from = 0;
        int to = 0;
        int link = 0;
        float length = 0;
    };

    /// Needs a bar at least.
    explicit Linkage(const Body& body);

    int links = 0;
    std::vector<Hinge> hinges;
    std::vector<HingeCrossing> tree; ///< reaches every link from link 0, parents first
    std::vector<KinematicLoop> loops;
    std::vector<Corner> corners;
    std::vector<Rod> rods;
};

} // namespace morpheme::grammar
