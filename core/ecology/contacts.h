#pragma once

#include "core/ecology/spatial_index.h"

namespace morpheme {

/// Has Chipmunk push apart whatever overlaps, and sets each creature's shove and adds to its spin
/// for the next pulse.
///
/// A space remembers old contacts in a form that cannot be saved, and a restored one diverges. So
/// each pulse builds a fresh space, from only those letters that are near something.
void resolveContacts(World& world, const SpatialIndex& neighbours, Workers& workers);

} // namespace morpheme
