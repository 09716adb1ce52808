#pragma once

#include "core/mind/rules.h"

namespace morpheme {

/// The rules in fuzzylite's language. Inputs and states are variables, in the vocabulary's order.
/// Those that came after a release are left out unless a rule uses them, so that older tables of
/// inputs still fit. A state's output is its degree to 0.001. Rules that are switched off are
/// comments.
std::string fllOf(RuleBook book);

} // namespace morpheme
