#pragma once

#include "core/ecology/scenario/scenario.h"

namespace morpheme {

/// The scenario's settings. Where a smaller desk would leave furniture or founders off its edge,
/// setting its size draws them all in, if at least half of that side is left. So a file can change
/// the size of its base without knowing where that has put things.
Parameters shrinkingParametersOf(Scenario& scenario);

} // namespace morpheme
