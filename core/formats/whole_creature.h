#pragma once

#include "core/ecology/scenario/frozen_sample.h"

// A creature together with its rules, of which core/genetics knows only the text.
namespace morpheme {

/// Throws an InputError.
Specimen readWholeCreature(const Node& document);

/// A sample of it alone, which follows `usual` if it has no rules. A mind of its own is named after
/// its word. Throws an InputError.
FrozenSample sampleOfCreature(Specimen specimen, const RuleBook& usual);

} // namespace morpheme
