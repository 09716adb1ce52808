#pragma once

#include "core/letters/layout.h"

namespace morpheme {

/// The layout of `before` for a word of the same length, in which each new letter stands as the old
/// one did. The rest of the word moves only as far as it needs for room. Nothing if it finds none.
std::optional<Layout> withLettersReplaced(Word before, const Word& after, Layout layout,
                                          const Alphabet& alphabet);

} // namespace morpheme
