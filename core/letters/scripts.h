#pragma once

#include "core/letters/alphabet.h"

// Systems of writing, as Unicode sorts characters into them.
namespace morpheme {

/// Those of `letters` that are in a script which `written` uses, or in Latin if it uses none.
/// Digits and symbols belong to every script.
Word inScriptsOf(const Word& written, Word letters);

/// By its first letter that has a direction.
bool readsRightToLeft(const Word& word);

/// Whether it is one of the marks that Indian and South-East Asian scripts write vowels with. A
/// name is another name without them, so each is a letter.
bool isVowelSign(char32_t letter);

} // namespace morpheme
