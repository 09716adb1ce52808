#include "core/letters/reshaping.h"
#include "core/base/error.h"
#include "core/base/phrase.h"
#include "core/letters/alphabet.h"
#include "core/letters/glyph_edits.h"
#include <algorithm>

namespace morpheme {

Reshaping::Ends endsOf(const GlyphSpring& spring) {
    return {static_cast<std::uint8_t>(std::min(spring.a, spring.b)),
            static_cast<std::uint8_t>(std::max(spring.a, spring.b))};
}

Glyph reshaped(Glyph glyph, const Reshaping& reshaping) {
    std::erase_if(glyph.braces, [&](const GlyphSpring& brace) {
        return std::ranges::count(reshaping.lost, endsOf(brace)) > 0;
    });
    for (const auto [a, b] : reshaping.gained) {
        glyph.braces.push_back({a, b});
    }
    for (int point = 0; point < gridPoints; ++point) {
        glyph.nudges[point] = withinReach(glyph.nudges[point] + reshaping.nudges[point]);
    }
    return reshaping.stiffness == 1 ? glyph : stiffened(std::move(glyph), reshaping.stiffness);
}

void checkReshaping(const Reshaping& reshaping, const Glyph& glyph) {
    // From one side of a point's reach to the other.
    const auto isPossible = [](Vec2 nudge) { return isWithinReach(nudge / 2); };
    if (!multipleRange.holds(reshaping.stiffness) ||
        !std::ranges::all_of(reshaping.nudges, isPossible)) {
        throw InputError(phrase("an inherited nudge or stiffness is out of range"));
    }
    const std::vector<int> points = glyph.points();
    for (const Reshaping::Ends ends : reshaping.gained) {
        if (ends[0] >= ends[1] || std::ranges::count(reshaping.gained, ends) > 1 ||
            findSpring(glyph, ends[0], ends[1]) != nullptr ||
            !std::ranges::includes(points, ends)) {
            throw InputError(
                phrase("a gained brace must join two points of its letter that nothing joins yet"));
        }
    }
    const Glyph own = reshaped(glyph, reshaping);
    if (own.braces.size() + reshaping.lost.size() !=
            glyph.braces.size() + reshaping.gained.size() ||
        own.points() != points || !own.isOnePiece()) {
        throw InputError(
            phrase("a lost brace must be one that its letter has, and can do without"));
    }
}

} // namespace morpheme
