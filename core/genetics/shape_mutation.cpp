#include "core/genetics/shape_mutation.h"
#include "core/letters/glyph_edits.h"
#include "core/letters/truss.h"
#include <algorithm>

namespace morpheme {

namespace {

// Shares of the mutations; the rest are nudges.
constexpr float wholeWordShare =
    0.15F; ///< one letter alone changes a body too little for selection to see soon
constexpr float stiffnessShare = 0.2F;
constexpr float braceShare = 0.1F;

// Standard deviations.
constexpr float nudgeStep = 0.12F;    ///< units, along each axis
constexpr float stiffnessStep = 0.3F; ///< of the logarithm
constexpr float wholeWordStep = 0.15F;

void stiffen(std::span<Reshaping> reshapings, float deviation, Random& random) {
    const double factor = portable::exp(deviation * random.bell());
    for (Reshaping& reshaping : reshapings) {
        reshaping.stiffness = static_cast<float>(
            std::clamp(reshaping.stiffness * factor, multipleRange.low, multipleRange.high));
    }
}

void toggle(Reshaping::Ends ends, std::vector<Reshaping::Ends>& undone,
            std::vector<Reshaping::Ends>& done) {
    if (std::erase(undone, ends) == 0) {
        done.insert(std::ranges::lower_bound(done, ends), ends);
    }
}

void gainBrace(Reshaping& reshaping, const Glyph& own, Random& random) {
    const std::vector<int> points = own.points();
    const GlyphSpring brace{points[random.below(points.size())],
                            points[random.below(points.size())]};
    if (brace.a != brace.b && findSpring(own, brace.a, brace.b) == nullptr) {
        toggle(endsOf(brace), reshaping.lost, reshaping.gained);
    }
}

/// Only one that the letter stands without, or it could not be read.
void loseBrace(Reshaping& reshaping, const Glyph& own, Random& random) {
    if (own.braces.empty()) {
        return;
    }
    const GlyphSpring brace = own.braces[random.below(own.braces.size())];
    Glyph without = own;
    eraseSpring(without, brace.a, brace.b);
    without.nudges = {}; // a nudge can make three points in line seem to brace one another
    if (without.points() == own.points() && without.isOnePiece() && freeMotions(without) == 0) {
        toggle(endsOf(brace), reshaping.gained, reshaping.lost);
    }
}

} // namespace

void mutateShape(std::span<Reshaping> reshapings, const Word& word, const Alphabet& alphabet,
                 float step, Random& random) {
    const int letter = random.below(word.size());
    Reshaping& reshaping = reshapings[letter];
    const Glyph& drawn = alphabet.glyph(word[letter]);
    const float kind = random.uniform();
    if (kind < wholeWordShare) {
        stiffen(reshapings, step * wholeWordStep, random);
    } else if (kind < wholeWordShare + stiffnessShare) {
        stiffen({&reshaping, 1}, step * stiffnessStep, random);
    } else if (kind < wholeWordShare + stiffnessShare + braceShare) {
        (random.chance(0.5F) ? gainBrace : loseBrace)(reshaping, reshaped(drawn, reshaping),
                                                      random);
    } else {
        const std::vector<int> points = drawn.points();
        const int point = points[random.below(points.size())];
        const Vec2 shift = Vec2{random.bell(), random.bell()} * (step * nudgeStep);
        reshaping.nudges[point] =
            withinReach(drawn.nudges[point] + reshaping.nudges[point] + shift) -
            drawn.nudges[point];
    }
}

} // namespace morpheme
