#pragma once

#include "core/letters/alphabet.h"

#include <string_view>

namespace morpheme {

/// Understands a word as people type it: any letter case, spaces around it, and accents folded to
/// a letter that the alphabet has. Throws an InputError that names what is wrong.
Word parseWord(std::string_view typed, const Alphabet& alphabet);

/// One visible character, in upper case, to name a letter of an alphabet.
char32_t parseLetter(std::string_view typed);

} // namespace morpheme
