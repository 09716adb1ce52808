#pragma once

#include "core/base/workers.h"
#include "core/letters/alphabet.h"

#include <QPainterPath>
#include <QStringList>

// Letters from the installed fonts. All of this needs a QGuiApplication. An empty `family` means
// any font that has the character, the plainest first.
namespace morpheme {

struct TracedLetter {
    char32_t letter = 0;
    Glyph glyph; ///< rigid
    float likeness = 0;
    QString family;

    /// Twelve points could not follow it, so it may be hard to read.
    bool isTooIntricate() const { return likeness < 0.87F; }
};

/// Throws an InputError, before any is traced, if the font or a character is not installed.
std::vector<TracedLetter> traceLetters(const Word& letters, const QString& family,
                                       Workers& workers);

/// The font's character where tracing puts it on the grid. Empty if the font lacks it.
QPainterPath ghostOf(char32_t letter, const QString& family);

/// Those that have the character.
QStringList familiesWith(char32_t letter);

} // namespace morpheme
