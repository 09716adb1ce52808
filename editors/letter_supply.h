#pragma once

#include "editors/design_document.h"
#include "widgets/supplied_letters.h"

namespace morpheme {

/// What an alphabet lacks to spell some words: from the library, or else traced from a font. Throws
/// an InputError for words that would be refused anyway, and for what no font has.
SuppliedLetters lettersLackedFor(const QString& text, Alphabet alphabet, const Library& library);

/// The same, added to the design as one step of the Letters bench. A drawing that has been begun is
/// left alone.
SuppliedLetters supplyLetters(const QString& text, DesignDocument& document);

} // namespace morpheme
