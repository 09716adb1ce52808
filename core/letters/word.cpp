#include "core/letters/word.h"

#include "core/base/error.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/files/text_encoding.h"
#include "core/letters/alphabet_file.h"
#include "core/letters/scripts.h"

#include <QString>

#include <algorithm>
#include <array>

namespace morpheme {
namespace {

QString asString(char32_t letter) {
    return QString::fromUcs4(&letter, 1);
}

std::u32string composed(std::string_view typed) {
    return QString::fromUtf8(QByteArrayView(typed))
        .trimmed()
        .normalized(QString::NormalizationForm_C)
        .toStdU32String();
}

bool isAccent(char32_t letter) {
    return QChar::category(letter) == QChar::Mark_NonSpacing && QChar::combiningClass(letter) != 0;
}

/// The plain capitals behind a letter. QString's case mapping ignores the locale, so every Turkish
/// i becomes I.
Word plainCapitals(char32_t letter) {
    // Unicode gives these no decomposition.
    constexpr std::array<std::pair<char32_t, std::u32string_view>, 10> respelt{{{U'ẞ', U"SS"},
                                                                                {U'Æ', U"AE"},
                                                                                {U'Œ', U"OE"},
                                                                                {U'Ø', U"O"},
                                                                                {U'Ł', U"L"},
                                                                                {U'Đ', U"D"},
                                                                                {U'Ð', U"D"},
                                                                                {U'Þ', U"TH"},
                                                                                {U'Ħ', U"H"},
                                                                                {U'Ŧ', U"T"}}};
    const QString parts = asString(letter).normalized(QString::NormalizationForm_KD).toUpper();
    Word plain;
    for (const char32_t part : parts.toStdU32String()) {
        const auto* const found =
            std::ranges::find(respelt, part, [](auto pair) { return pair.first; });
        if (found != respelt.end()) {
            plain += found->second;
        } else if (!isAccent(part)) {
            plain += part;
        }
    }
    return plain;
}

bool standsAlone(char32_t letter) {
    return !QChar::isMark(letter) || isVowelSign(letter);
}

/// が is another sound than か, and not an accented one.
bool isVoicedKana(char32_t letter) {
    const QString parts = QChar::decomposition(letter);
    return parts.endsWith(u'\u3099') || parts.endsWith(u'\u309a');
}

bool isVisible(char32_t letter) {
    return QChar::isPrint(letter) && standsAlone(letter) && !QChar::isSpace(letter) &&
           letter != QChar::ReplacementCharacter;
}

void checkLength(const Word& word) {
    if (word.empty()) {
        throw InputError(
            phrase("the word is empty; type 1 to %1 letters", std::to_string(longestWord)));
    }
    if (word.size() > longestWord) {
        throw InputError(phrase("%1 is too long: it has %2 letters, and a word has at most %3",
                                inQuotes(toUtf8(word)), std::to_string(word.size()),
                                std::to_string(longestWord)));
    }
}

void addOnce(Word& list, char32_t letter) {
    if (list.find(letter) == Word::npos) {
        list += letter;
    }
}

/// People type an acute or a grave accent for an apostrophe too, and Ukrainian has one of its own.
bool isPunctuation(char32_t letter) {
    return letter == U'\u02bc' || QChar::isPunct(letter) ||
           QChar::category(letter) == QChar::Symbol_Modifier;
}

} // namespace

std::string describeCharacter(char32_t letter) {
    const std::string code =
        "U+" + QString::number(letter, 16).toUpper().rightJustified(4, u'0').toStdString();
    if (letter == U' ') {
        return phrase("a space");
    }
    if (letter == QChar::ReplacementCharacter) {
        return phrase("a byte that is not UTF-8");
    }
    return QChar::isPrint(letter) && standsAlone(letter)
               ? inQuotes(toUtf8({&letter, 1})) + " (" + code + ")"
               : phrase("the invisible character %1", code);
}

Word lettersFor(char32_t letter, const Alphabet& alphabet) {
    if (const char32_t capital = QChar::toUpper(letter); alphabet.has(capital)) {
        return {capital};
    }
    const Word plain = QChar::isLetterOrNumber(letter) ? plainCapitals(letter) : Word();
    return std::ranges::all_of(plain, [&](char32_t part) { return alphabet.has(part); }) ? plain
                                                                                         : Word();
}

Word charactersOf(std::string_view typed) {
    Word all;
    for (const char32_t letter : composed(typed)) {
        if (isVisible(letter)) {
            all += QChar::toUpper(letter);
        }
    }
    std::ranges::sort(all);
    eraseRepeats(all);
    return all;
}

Word parseWord(std::string_view typed, const Alphabet& alphabet) {
    Word word;
    for (const char32_t letter : composed(typed)) {
        const Word letters = lettersFor(letter, alphabet);
        if (letters.empty() && (!isAccent(letter) || word.empty())) {
            throw InputError(
                phrase(
                    "the word holds %1, which is not in the alphabet; use one word of its letters",
                    describeCharacter(letter)) +
                (QChar::isLetter(letter) ? phrase(", or trace it with 'morpheme letters trace'")
                                         : ""));
        }
        word += letters;
    }
    checkLength(word);
    return word;
}

TypedWords parseWords(std::string_view typed, const Alphabet& alphabet) {
    TypedWords found{{Word()}};
    for (const char32_t letter : composed(typed)) {
        if (const Word letters = lettersFor(letter, alphabet);
            !letters.empty() && (letters[0] == letter || !isVoicedKana(letter))) {
            found.words.back() += letters;
        } else if (QChar::isSpace(letter) || letter == U',' || letter == U';') {
            found.words.emplace_back();
        } else if (isPunctuation(letter)) {
            addOnce(found.dropped, letter);
        } else if (isVisible(letter)) {
            addOnce(found.unknown, QChar::toUpper(letter));
        }
    }
    std::erase(found.words, Word());
    if (!found.unknown.empty() || (found.words.empty() && !found.dropped.empty())) {
        return {.unknown = found.unknown.empty() ? found.dropped : found.unknown};
    }
    if (found.words.size() > mostTypedWords) {
        throw InputError(phrase("that is %1 words; type at most %2 at a time",
                                std::to_string(found.words.size()),
                                std::to_string(mostTypedWords)));
    }
    checkLength(found.words.empty() ? Word() : std::ranges::max(found.words, {}, &Word::size));
    return found;
}

Word parseAnyLetters(std::string_view typed, Alphabet alphabet) {
    for (const char32_t letter : parseWords(typed, alphabet).unknown) {
        alphabet.define(letter, builtInAlphabet().glyph(U'A'));
    }
    return parseWord(typed, alphabet);
}

Word parseName(std::string_view typed, const Alphabet& alphabet) {
    const TypedWords found = parseWords(typed, alphabet);
    Word all = found.unknown;
    for (const Word& word : found.words) {
        all += word;
    }
    return parseWord(toUtf8(all), alphabet);
}

char32_t parseLetter(std::string_view typed) {
    const std::u32string text = composed(typed);
    if (text.size() != 1 || !QChar::isPrint(text[0]) || !standsAlone(text[0])) {
        throw InputError(
            phrase("%1 cannot name a letter; give one visible character", inQuotes(typed)));
    }
    return QChar::toUpper(text[0]);
}

} // namespace morpheme
