#pragma once

#include "core/base/random.h"
#include "core/spotlights/light_cones.h"
#include "core/spotlights/spotlights_simulation.h"

namespace morpheme::spotlights {

Organism founderPrey(int index, const Settings& settings, const Lighting& lighting, Random& random);
Organism founderPredator(const Lighting& lighting, Random& random);

/// Somewhere within 0.1 of a place.
Point3 near(const Point3& place, Random& random);

/// As many children as there are parents. The two least fit have none, unless nobody else is left.
std::vector<Organism> breed(std::vector<Organism> parents, const Settings& settings, int generation,
                            Workers& workers);

} // namespace morpheme::spotlights
