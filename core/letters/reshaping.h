#pragma once

#include "core/letters/glyph.h"

namespace morpheme {

/// What a lineage has made of one letter, as a difference from the letter as it was drawn. The
/// strokes stay the same ones, so the letter keeps its name, its joins and its gaits.
struct Reshaping {
    using Ends = std::array<std::uint8_t, 2>; ///< the lower point first

    Nudges nudges{};
    float stiffness = 1;      ///< multiplies that of every spring
    std::vector<Ends> gained; ///< braces
    std::vector<Ends> lost;

    friend bool operator==(const Reshaping&, const Reshaping&) = default;
    static void fields(auto& s, auto& field) {
        field("nudges", s.nudges);
        field("stiffness", s.stiffness);
        field("gained", s.gained);
        field("lost", s.lost);
    }
};

Reshaping::Ends endsOf(const GlyphSpring& spring);

Glyph reshaped(Glyph glyph, const Reshaping& reshaping);

/// Throws an InputError if one that came from a file does not fit its letter.
void checkReshaping(const Reshaping& reshaping, const Glyph& glyph);

} // namespace morpheme
