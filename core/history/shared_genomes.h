#pragma once

#include "core/history/run_history.h"

namespace morpheme {

// Each thaw, edit and checkpoint holds its samples as text. In a saved world their genomes, which
// are nearly all of that text, stand once, and the texts refer to them by number.

/// Moves them to `history.genomes`, but for those that the run's first scenario holds.
void takeOutGenomes(RunSnapshot& snapshot);
/// The reverse. `genomes` are those of that scenario as its file spells them, which a later release
/// may not. Throws an InputError if one is missing.
void putBackGenomes(RunSnapshot& snapshot, std::vector<std::string> genomes);

} // namespace morpheme
