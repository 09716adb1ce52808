#pragma once

#include "core/files/yaml_tree.h"
#include "core/letters/alphabet.h"

namespace morpheme {

/// The 26 shipped letters.
const Alphabet& builtInAlphabet();

/// Reads a morpheme-alphabet document over the built-in letters.
Alphabet readAlphabet(const Node& document);

} // namespace morpheme
