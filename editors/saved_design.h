#pragma once

#include "core/history/run_history.h"
#include "editors/design.h"

// A design as a saved world holds it.
namespace morpheme {

/// Fills in those parts that a design has.
Drafts draftsOf(Design design);

/// Over a design that has the world's own scenario. Throws an InputError.
void readDrafts(const Drafts& drafts, Design& design);

/// For a save that has none, what its log shows that the person did.
Drafts draftsIn(const RunHistory& history);

/// Whether each of its glyphs is the alphabet's.
bool hasLettersOf(const Specimen& specimen, const Alphabet& alphabet);

/// With each release and thaw as a group of founders, which keep their bodies, gaits and minds.
/// Throws an InputError if they are too many.
Scenario withArrivals(Scenario scenario, const Drafts& drafts);

} // namespace morpheme
