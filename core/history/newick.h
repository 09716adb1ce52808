#pragma once

#include "core/ecology/species.h"

namespace morpheme {

/// The species' family tree, with branch lengths in minutes. Each is a leaf named WORD_ID, which
/// ends when it did or at `now`; its line forks wherever another split from it.
std::string newickOf(const SpeciesList& roll, Tick now);

/// Such as 'SHEEP_3', with its quotes.
std::string newickLabel(const Word& word, std::int64_t id);

} // namespace morpheme
