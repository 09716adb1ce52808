#pragma once

#include "core/experiment/tournament.h"

namespace morpheme {

/// Rules, a creature, a sample or a saved world's living, named after the file. A creature with no
/// rules of its own follows `usual`. Throws an InputError.
Entrant readEntrant(const std::string& path, const RuleBook& usual);

} // namespace morpheme
