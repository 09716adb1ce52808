#pragma once

#include "core/ecology/behaviour/viewpoint.h"

namespace morpheme {

/// Fills in what a creature sees and hears of others: threats, prey, mates, intruders, its own kind
/// and whoever is in its way.
void senseOthers(const Viewpoint& view, Perception& seen);

} // namespace morpheme
