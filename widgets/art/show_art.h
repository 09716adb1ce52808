#pragma once

#include "core/spotlights/show.h"
#include "widgets/art/space.h"

namespace morpheme {

/// The cones, and each organism to scale with a tail behind its heading.
Space spaceOf(const spotlights::Show& show);

/// Orthographic, so that sizes compare.
Viewpoint stageViewpoint();

/// The green lamp, where it is aimed, and the same for the red one.
std::vector<QVector3D> handlesOf(const spotlights::Settings& settings);

} // namespace morpheme
