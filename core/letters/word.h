#pragma once

#include "core/letters/alphabet.h"

#include <string_view>
#include <vector>

namespace morpheme {

/// For a message, with its code point.
std::string describeCharacter(char32_t letter);

/// The letters that stand for a character; none if the alphabet cannot spell it.
Word lettersFor(char32_t letter, const Alphabet& alphabet);

/// The visible characters of a text, in upper case and in code point order, each once.
Word charactersOf(std::string_view typed);

/// Understands a word as people type it: any letter case, spaces around it, and accents folded to
/// a letter that the alphabet has. Throws an InputError that names what is wrong.
Word parseWord(std::string_view typed, const Alphabet& alphabet);

/// The same, but a character that the alphabet lacks stands for itself, since a word that is
/// released may bring letters of its own.
Word parseAnyLetters(std::string_view typed, Alphabet alphabet);

inline constexpr std::size_t mostTypedWords = 12;

/// What could be made of a name or a phrase.
struct TypedWords {
    std::vector<Word> words;
    Word dropped; ///< the punctuation that was left out, each mark once
    /// The characters that the alphabet lacks, in upper case and each once. There are no words
    /// then.
    Word unknown;
};

/// Splits at spaces and commas, and drops other punctuation that the alphabet lacks. Throws an
/// InputError for no word, too many, or one that is too long.
TypedWords parseWords(std::string_view typed, const Alphabet& alphabet);
/// The same as one word, for a field that takes no more. An unknown character is an InputError.
Word parseName(std::string_view typed, const Alphabet& alphabet);

/// One visible character, in upper case, to name a letter of an alphabet.
char32_t parseLetter(std::string_view typed);

} // namespace morpheme
