#pragma once

#include "core/base/parameters.h"
#include "core/letters/glyph.h"
#include "core/letters/outline.h"
#include "core/letters/shape.h"

#include <map>
#include <span>
#include <string>

namespace morpheme {

/// Upper-case letters that an alphabet has.
using Word = std::u32string;

inline constexpr int longestWord = 20;

/// Of a stiffness, damping or mass.
inline constexpr Range multipleRange{0.1, 10};

/// A letter drawn differently on another desk lives beside its namesake as a variant: the same code
/// point with a number in the bits that Unicode leaves free.
inline constexpr char32_t variantStep = 1U << 21U;

/// The word as it reads, in UTF-8.
std::string spelling(Word word);

/// Whether it is 0 to 9, or a variant of one.
inline bool isDigit(char32_t letter) {
    return letter % variantStep >= U'0' && letter % variantStep <= U'9';
}

class Alphabet {
public:
    /// Adds or replaces a letter. Throws an InputError if no body could be made of it.
    void define(char32_t letter, const Glyph& glyph);

    void defineAll(const Alphabet& other);

    void remove(char32_t letter);
    /// The letter, or variant of it, that has this glyph; it is added if there is none.
    char32_t adopt(char32_t letter, const Glyph& glyph);

    bool has(char32_t letter) const { return entries_.contains(letter); }
    const Glyph& glyph(char32_t letter) const { return entries_.at(letter).glyph; }
    const Outline& outline(char32_t letter) const { return entries_.at(letter).outline; }

    const Shape& shape(char32_t letter) const { return entries_.at(letter).shape; }

    /// All of them, in code point order.
    const Word& letters() const { return letters_; }

    /// The means over the letters, and a mass of a tenth for each letter, at most 1. `weights` has
    /// one for each letter, or none if they are equal.
    Genes genesOf(const Word& word, std::span<const float> weights = {}) const;

    friend bool operator==(const Alphabet&, const Alphabet&) = default;

private:
    struct Entry {
        Glyph glyph;
        Outline outline;
        Shape shape{};

        bool operator==(const Entry& other) const { return glyph == other.glyph; }
    };

    std::map<char32_t, Entry> entries_;
    Word letters_;
};

} // namespace morpheme
