#include "core/ecology/creature/typo.h"

#include "core/letters/scripts.h"
#include "core/letters/word.h"

namespace morpheme {

float TypoSettings::spreadOf(const Word& typo) const {
    float chance = spread;
    for (std::size_t letter = 1; letter < typo.size(); ++letter) {
        chance *= match;
    }
    return chance;
}

Parameters parametersOf(TypoSettings& settings) {
    TypoSettings& s = settings;
    return {
        number("typo.spread", s.spread, {}, "a second",
               "The chance that a typo of one letter passes to a word that touches its host"),
        number("typo.match", s.match, {1, 10}, "times",
               "Each further letter of a typo multiplies that chance"),
        number("typo.hunger", s.hunger, {0, 10}, "share",
               "The hunger that each letter of a typo adds to its host's"),
        number("typo.duration", s.duration, {1, 100'000}, "s",
               "Until a host is over its typo, give or take a half"),
        number("typo.immunity", s.immunity, {0, 100'000}, "s", "How long it is then immune to all"),
    };
}

std::uint32_t matchOf(std::u32string_view typo, std::u32string_view word) {
    static_assert(longestWord <= 32);
    const auto same = [](char32_t a, char32_t b) { return a % variantStep == b % variantStep; };
    std::uint32_t letters = 0;
    for (std::size_t first = 0; !typo.empty() && first + typo.size() <= word.size(); ++first) {
        if (std::ranges::equal(typo, word.substr(first, typo.size()), same)) {
            letters |= ((1U << typo.size()) - 1) << first;
        }
    }
    return letters;
}

Word mistyped(Word typo, const Word& host, const Alphabet& alphabet, Random& random) {
    const Word letters = inScriptsOf(host, alphabet.letters());
    const char32_t letter = letters[random.below(letters.size())] % variantStep;
    const bool atEnd = random.chance(0.5F);
    // Any loss still fits its hosts, and few gains do, so losses are drawn less often.
    const float kind = random.uniform();
    if (kind < 0.1F && typo.size() > 1) {
        typo.erase(atEnd ? typo.size() - 1 : 0, 1);
    } else if (kind < 0.55F && typo.size() < longestTypo) {
        typo.insert(atEnd ? typo.size() : 0, 1, letter);
    } else {
        typo[random.below(typo.size())] = letter;
    }
    return typo;
}

Word parseTypo(std::string_view typed, const Alphabet& alphabet) {
    const Word typo = parseAnyLetters(typed, alphabet);
    if (typo.size() > longestTypo) {
        throw InputError(phrase("%1 is too long: a typo has at most %2 letters", inQuotes(typed),
                                std::to_string(longestTypo)));
    }
    return typo;
}

bool isSound(const Sickness& sickness) {
    return sickness.left >= 0 && (!sickness.typo || (!sickness.typo->text.empty() &&
                                                     sickness.typo->text.size() <= longestTypo));
}

} // namespace morpheme
