#pragma once

#include "core/terrain/obstacles.h"
#include <span>
#include <vector>

namespace morpheme {

// Things that lie loose on the desk, and slide, turn and knock into each other. Chipmunk solves the
// knocks, in a space that is built for one step, because it holds state that cannot be saved. Time
// is counted in steps, and mass in standard letters.

/// The furthest that anything loose goes in a step, in units; faster, it could jump a pencil.
inline constexpr float fastestSlide = 1.5F;

/// The move that a thing makes in the step that has begun.
struct Slide {
    Vec2 velocity;
    float spin = 0; ///< radians

    bool isSound() const { return length(velocity) <= 2 * fastestSlide && std::abs(spin) <= pi; }

    friend bool operator==(const Slide&, const Slide&) = default;
    static void fields(auto& s, auto& field) {
        field("velocity", s.velocity);
        field("spin", s.spin);
    }
};

/// A force, in masses times units a step in a step, at a place on the desk.
struct Push {
    Vec2 at;
    Vec2 force;
};

struct LooseThing {
    Vec2 middle;
    std::vector<Vec2> outline; ///< it is their convex hull
    float rounding = 0;
    float mass = 1;
    float grip = 0; ///< the speed that the desk takes from it in a step
    Slide slide;
    std::vector<Push> pushes;
    bool isBulky = false; ///< holes and rulers stop it, and nobody kicks it
    bool isAlone = false; ///< no other thing and no kicker is near enough to touch it
};

/// A disc that goes its own way, whatever it meets: a letter of a creature.
struct Kicker {
    Vec2 middle;
    float radius = 0;
    Vec2 velocity;
};

/// Sets each thing's slide for the next step. A pencil that is not among them takes no part.
void slideTogether(std::span<LooseThing> things, std::span<const Kicker> kickers,
                   const Obstacles& obstacles);

} // namespace morpheme
