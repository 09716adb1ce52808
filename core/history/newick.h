#pragma once

#include "core/ecology/world/species.h"

namespace morpheme {

/// The species' family tree, with branch lengths in minutes. Each is a leaf named WORD_ID, which
/// ends when it did or at `now`; its line forks wherever another split from it.
/// `ids` are for a roll whose places are not the species' own ids. With no species there is one
/// leaf that says so, since readers refuse an empty tree.
std::string newickOf(const SpeciesList& roll, Tick now, std::span<const int> ids = {});

/// Such as 'SHEEP_3', with its quotes.
std::string newickLabel(const Word& word, std::int64_t id);

} // namespace morpheme
