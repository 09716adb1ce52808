#pragma once

#include "core/grammar/rewriting.h"

#include <span>

namespace morpheme::grammar {

// Text that the parser reads back.

std::string startText(const Grammar& grammar);
/// A line for each pair.
std::string productionsText(const Grammar& grammar);
std::string commandsText(std::span<const Command> commands, const Grammar& grammar);

} // namespace morpheme::grammar
