#pragma once

#include "core/letters/alphabet.h"

#include <QStringList>

namespace morpheme {

/// The letters that a typed word needed, and was given.
struct SuppliedLetters {
    Alphabet letters;
    QStringList notes; ///< sentences that say where they came from
    Word rough;        ///< those that were too intricate to trace well
};

/// Finds them for a text. Throws an InputError.
using LetterSource = std::function<SuppliedLetters(const QString& text)>;

} // namespace morpheme
