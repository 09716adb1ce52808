#pragma once

#include "core/mind/rules.h"

namespace morpheme {

/// The rules in fuzzylite's language. Every input and state is a variable, in the vocabulary's
/// order, and a state's output is its degree to 0.001. Rules that are switched off are comments.
std::string fllOf(RuleBook book);

} // namespace morpheme
