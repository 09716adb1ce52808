#pragma once

#include "core/genetics/genome.h"

namespace morpheme {

/// A parent's gait for a child's body. Letters that it has in the same place as the parent keep
/// their genes if `sameJoins`; the parent's wave gives the rest theirs.
GaitGenes transferred(const GaitGenes& genes, Medium medium, const SpringModel& parent,
                      const SpringModel& child, bool sameJoins);

} // namespace morpheme
