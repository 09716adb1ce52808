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

/// With each release as a group of founders. Throws an InputError if they are too many.
Scenario withReleased(Scenario scenario, const std::vector<Release>& released);

} // namespace morpheme
