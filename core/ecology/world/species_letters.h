#pragma once

#include "core/ecology/world/world.h"

namespace morpheme {

// How a species writes.

/// The commonest of some reshapings. Of equally common ones it takes the one that is most like the
/// others, since in a varied herd no two may be the same. There is at least one.
Reshaping commonestOf(std::span<const Reshaping> reshapings);

/// The members of the largest species. Those who were released, and their descendants, count only
/// if nobody else is alive.
std::vector<const Creature*> chiefSpeciesOf(const World& world);

/// The scenario's letters, with the commonest shape of each that the chief species bears.
Alphabet evolvedAlphabet(const World& world);

} // namespace morpheme
