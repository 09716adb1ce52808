#pragma once

#include "core/letters/alphabet.h"

#include <string_view>

namespace morpheme {

inline constexpr std::size_t mostFontLetters = 3000;
inline constexpr std::size_t longestFontName = 31; ///< Windows lists no font with a longer one

/// Throws an InputError for a name that a font cannot have.
void checkFontName(std::string_view family);

/// The strokes of an alphabet as a TrueType font, in which stiffer springs are bolder. A small or
/// an accented letter has the shape that it would have in a word. Throws an InputError.
std::string trueTypeOf(const Alphabet& letters, std::string_view family);

} // namespace morpheme
