#include "core/letters/scripts.h"

#include <QChar>

#include <bitset>

namespace morpheme {
namespace {

QChar::Script scriptOf(char32_t letter) {
    letter %= variantStep;
    const QChar::Script script = QChar::script(letter);
    // Some letters, such as the long vowel of kana, are shared by a few scripts, but not by all.
    return script == QChar::Script_Common && QChar::isLetter(letter) ? QChar::Script_Unknown
                                                                     : script;
}

} // namespace

Word inScriptsOf(const Word& written, Word letters) {
    std::bitset<QChar::ScriptCount> used;
    used.set(QChar::Script_Common);
    for (const char32_t letter : written) {
        used.set(scriptOf(letter));
    }
    if (used.count() == 1) {
        used.set(QChar::Script_Latin);
    }
    std::erase_if(letters, [&](char32_t letter) { return !used[scriptOf(letter)]; });
    return letters;
}

bool readsRightToLeft(const Word& word) {
    for (const char32_t letter : word) {
        const QChar::Direction way = QChar::direction(letter % variantStep);
        if (way == QChar::DirL || way == QChar::DirR || way == QChar::DirAL) {
            return way != QChar::DirL;
        }
    }
    return false;
}

bool isVowelSign(char32_t letter) {
    // In these, a mark is an accent or a reading aid that everyday writing leaves out.
    const QChar::Script script = QChar::script(letter);
    return QChar::isMark(letter) && script != QChar::Script_Inherited &&
           script != QChar::Script_Common && script != QChar::Script_Cyrillic &&
           script != QChar::Script_Hebrew && script != QChar::Script_Arabic;
}

} // namespace morpheme
