#include "core/letters/alphabet.h"

#include "core/base/error.h"
#include "core/files/text_encoding.h"

#include <QChar>
#include <algorithm>
#include <set>

namespace morpheme {

std::string spelling(Word word) {
    for (char32_t& letter : word) {
        letter %= variantStep;
        // Georgian writes even names in small letters, and few fonts have its capitals.
        if (letter >= U'\u1c90' && letter <= U'\u1cbf') {
            letter = QChar::toLower(letter);
        }
    }
    return toUtf8(word);
}

char32_t Alphabet::adopt(char32_t letter, const Glyph& glyph) {
    letter %= variantStep;
    while (has(letter) && this->glyph(letter) != glyph) {
        letter += variantStep;
        if (letter < variantStep) {
            throw InputError(
                phrase("the desk has too many shapes of the letter %1", spelling({letter})));
        }
    }
    define(letter, glyph);
    return letter;
}

void Alphabet::define(char32_t letter, const Glyph& glyph) {
    if (glyph.strokes.empty()) {
        throw InputError(phrase("the letter has no strokes; give it at least one"));
    }
    const auto isMultiple = [](float value) {
        return value >= 0.099F && value <= multipleRange.high;
    };
    if (!std::ranges::all_of(glyph.masses, isMultiple) ||
        !std::ranges::all_of(glyph.genes, [](float gene) { return gene == saturate(gene); })) {
        throw InputError(phrase("a mass or gene of the letter is out of range"));
    }
    if (!std::ranges::all_of(glyph.nudges, isWithinReach)) {
        throw InputError(phrase("a point is nudged further than the limit of %1 units",
                                numberText(furthestNudge)));
    }
    std::set<std::pair<int, int>> seen;
    for (const GlyphSpring& spring : glyph.springs()) {
        const std::string name =
            phrase("the spring [%1, %2]", std::to_string(spring.a), std::to_string(spring.b));
        if (std::min(spring.a, spring.b) < 0 || std::max(spring.a, spring.b) >= gridPoints ||
            !isMultiple(spring.stiffness) || !isMultiple(spring.damping)) {
            throw InputError(
                phrase("%1 is off the grid, or its stiffness or damping out of range", name));
        }
        if (spring.a == spring.b) {
            throw InputError(phrase("%1 has no length; join two different points", name));
        }
        if (!seen.insert(std::minmax(spring.a, spring.b)).second) {
            throw InputError(phrase("%1 is listed twice; keep one", name));
        }
    }
    if (!glyph.isOnePiece()) {
        throw InputError(phrase("the letter is in separate pieces; tie them together with braces "
                                "(a spring touches only its two ends)"));
    }
    if (!has(letter)) {
        letters_.insert(std::ranges::lower_bound(letters_, letter), letter);
    }
    entries_[letter] = {glyph, outlineOf(glyph), shapeOf(glyph)};
}

void Alphabet::defineAll(const Alphabet& other) {
    for (const char32_t letter : other.letters()) {
        define(letter, other.glyph(letter));
    }
}

void Alphabet::remove(char32_t letter) {
    entries_.erase(letter);
    std::erase(letters_, letter);
}

Genes Alphabet::genesOf(const Word& word, std::span<const float> weights) const {
    Genes sum;
    float total = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const float weight = weights.empty() ? 1 : weights[i];
        const Genes& own = glyph(word[i]).genes;
        for (const Gene gene : every<Gene>) {
            sum[gene] += weight * own[gene];
        }
        total += weight;
    }
    Genes genes = Genes::from([&](Gene gene) { return sum[gene] / total; });
    genes[Gene::Mass] = std::min(1.0F, static_cast<float>(word.size()) / 10);
    return genes;
}

} // namespace morpheme
