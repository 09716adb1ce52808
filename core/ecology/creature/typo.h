#pragma once

#include "core/base/parameters.h"
#include "core/base/random.h"
#include "core/base/ticks.h"
#include "core/letters/alphabet.h"

// Typos are parasites: a few letters that can infect any word that contains them.
namespace morpheme {

inline constexpr std::size_t longestTypo = 4;

struct Typo {
    Word text;
    Tick since = 0;            ///< when its line came to be spelt so
    std::int64_t outbreak = 0; ///< that its line comes from, counted from 1

    static void fields(auto& s, auto& field) {
        field("text", s.text);
        field("since", s.since);
        field("outbreak", s.outbreak);
    }
};

/// A creature carries one typo at a time. When it is over that, it is immune to all for a while.
struct Sickness {
    std::optional<Typo> typo;
    float left = 0; ///< seconds until it is over its typo, or else until its immunity ends

    bool isImmune() const { return !typo && left > 0; }
    bool isOpen() const { return !typo && left == 0; }

    static void fields(auto& s, auto& field) {
        field("typo", s.typo);
        field("left", s.left);
    }
};

/// parametersOf gives each one's unit and meaning.
struct TypoSettings {
    float spread = 0.15F;
    float match = 1.3F;
    float hunger = 0.5F;
    float duration = 120;
    float immunity = 15;

    friend bool operator==(const TypoSettings&, const TypoSettings&) = default;

    /// The chance that it passes in a second of touching.
    float spreadOf(const Word& typo) const;
    /// Multiplies a creature's hunger.
    float hungerWith(const Sickness& sickness) const {
        return sickness.typo ? 1 + hunger * static_cast<float>(sickness.typo->text.size()) : 1;
    }
};

Parameters parametersOf(TypoSettings& settings);

/// A bit for each letter of the word that the typo matches, wherever it stands. How a letter is
/// drawn does not count.
std::uint32_t matchOf(std::u32string_view typo, std::u32string_view word);

inline bool canInfect(std::u32string_view typo, std::u32string_view word) {
    return matchOf(typo, word) != 0;
}

/// With a letter changed, or with one more or fewer at either end. It knows nothing of the words
/// that are about.
Word mistyped(Word typo, const Word& host, const Alphabet& alphabet, Random& random);

/// As people type it. Throws an InputError.
Word parseTypo(std::string_view typed, const Alphabet& alphabet);

bool isSound(const Sickness& sickness);

} // namespace morpheme
