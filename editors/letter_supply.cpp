#include "editors/letter_supply.h"

#include "core/letters/alphabet_file.h"
#include "core/letters/word.h"
#include "widgets/painting/font_tracing.h"
#include "widgets/painting/qt_conversions.h"

#include <QCoreApplication>

namespace morpheme {
namespace {

constexpr std::size_t mostTracedAtOnce = 40; ///< the window waits meanwhile

class LetterSupply {
    Q_DECLARE_TR_FUNCTIONS(morpheme::LetterSupply)

public:
    static void take(Word lacked, const Library& library, SuppliedLetters& supplied) {
        const Alphabet kept = lacked.empty() ? Alphabet() : library.letters();
        std::erase_if(lacked, [&](char32_t letter) { return !kept.has(letter); });
        for (const char32_t letter : lacked) {
            supplied.letters.define(letter, kept.glyph(letter));
        }
        if (!lacked.empty()) {
            supplied.notes << tr("Took %1 from your library.").arg(textOf(lacked));
        }
    }

    static void trace(const Word& lacked, SuppliedLetters& supplied) {
        if (lacked.size() > mostTracedAtOnce) {
            throw InputError(phrase("that is %1 new characters; type at most %2 at a time",
                                    std::to_string(lacked.size()),
                                    std::to_string(mostTracedAtOnce)));
        }
        Workers workers;
        QStringList families;
        for (const TracedLetter& traced : traceLetters(lacked, {}, workers)) {
            supplied.letters.define(traced.letter, traced.glyph);
            supplied.rough.append(traced.isTooIntricate() ? 1 : 0, traced.letter);
            families << traced.family;
        }
        families.removeDuplicates();
        supplied.notes
            << tr("Traced %1 from the font %2.").arg(textOf(lacked), families.join(", "));
        if (!supplied.rough.empty()) {
            supplied.notes << tr("Too intricate for twelve points, and so only rough: %1.")
                                  .arg(textOf(supplied.rough));
        }
    }
};

} // namespace

SuppliedLetters lettersLackedFor(const QString& text, Alphabet alphabet, const Library& library) {
    const std::string typed = text.toStdString();
    SuppliedLetters supplied;
    Word lacked = charactersOf(typed);
    std::erase_if(lacked, [&](char32_t letter) { return alphabet.has(letter); });
    // First, since one's own Ñ is better than an N.
    LetterSupply::take(lacked, library, supplied);
    alphabet.defineAll(supplied.letters);
    if (lacked = parseWords(typed, alphabet).unknown; !lacked.empty()) {
        for (const char32_t letter : lacked.substr(0, mostTracedAtOnce)) {
            alphabet.define(letter, builtInAlphabet().glyph(U'A'));
        }
        parseWords(typed, alphabet); // so that nothing is traced for a word that is too long
        LetterSupply::trace(lacked, supplied);
    }
    return supplied;
}

SuppliedLetters supplyLetters(const QString& text, DesignDocument& document) {
    Alphabet alphabet = document.scenario().alphabet;
    for (const auto& [letter, draft] : document.design().unfinished) {
        if (!draft.springs().empty()) {
            alphabet.define(letter, builtInAlphabet().glyph(U'A'));
        }
    }
    SuppliedLetters supplied = lettersLackedFor(text, std::move(alphabet), document.library());
    if (!supplied.letters.letters().empty()) {
        document.edit(DesignPart::Letters, LetterSupply::tr("Add a Word's Letters"),
                      [&](Design& design) {
                          for (const char32_t letter : supplied.letters.letters()) {
                              design.setGlyph(letter, supplied.letters.glyph(letter));
                          }
                      });
    }
    return supplied;
}

} // namespace morpheme
