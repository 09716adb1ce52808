#pragma once

#include "core/spotlights/spotlights_simulation.h"
#include "widgets/painting/scene_3d.h"

namespace morpheme {

/// The cones, and each organism to scale with a tail behind its heading.
Scene3D sceneOf(const spotlights::SpotlightsSimulation& simulation);

/// Orthographic, so that sizes compare.
Viewpoint stageViewpoint();

/// The green lamp, where it is aimed, and the same for the red one.
std::vector<QVector3D> handlesOf(const spotlights::Settings& settings);

} // namespace morpheme
