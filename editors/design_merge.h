#pragma once

#include "editors/design.h"

// Each bench has its own Undo, and the timeline moves the desk under them all. So a change is made
// part by part, and leaves alone whatever it did not touch.
namespace morpheme {

/// Where `from` and `to` differ, makes `design` as `to`.
void mergeChange(Design& design, const Design& from, const Design& to);

/// The same for letters and rules alone.
void mergeLettersAndRules(Scenario& scenario, const Scenario& from, const Scenario& to);

/// The settings, furniture and founders of `desk`, with the letters and rules of `own` and any
/// others that those founders need.
Scenario withLettersAndRules(const Scenario& desk, const Scenario& own);

/// In settings, furniture and founders.
bool isSameDesk(const Scenario& a, const Scenario& b);

} // namespace morpheme
