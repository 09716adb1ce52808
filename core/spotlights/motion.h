#pragma once

#include "core/spotlights/kd_tree.h"
#include "core/spotlights/light_cones.h"
#include "core/spotlights/spotlights_simulation.h"

namespace morpheme::spotlights {

inline Vector3f vectorOf(const Point3& point) {
    return {point[0], point[1], point[2]};
}

/// The nearest point of the bounded space.
Point3 confined(const Vector3f& place);

/// Of one population, or of all.
KdTree kdTreeOf(const std::vector<Organism>& flock, int population = -1);

/// What one of the prey gains in a step.
float gainOf(const Organism& prey, const Settings& settings, const Lighting& lighting);

/// Moves both flocks one step. Each organism answers to where the others were.
void move(State& state, const Settings& settings, const Lighting& lighting, Workers& workers);

} // namespace morpheme::spotlights
