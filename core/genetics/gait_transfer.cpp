#include "core/genetics/gait_transfer.h"

namespace morpheme {
namespace {

/// Phases count from the middle of the body, which a new letter moves by `shift`.
Wave shiftedBy(Wave wave, Vec2 shift) {
    const float cycles = dot(wave.vector, shift);
    for (float& phase : wave.phase) {
        phase = fraction(phase + cycles);
    }
    wave.footPhase = fraction(wave.footPhase - cycles);
    return wave;
}

/// The indices of one letter's strokes or feet, as the first and the count.
template <typename List, typename LetterOf>
std::pair<std::ptrdiff_t, std::ptrdiff_t> rangeOf(const List& list, int letter, LetterOf letterOf) {
    const auto first = std::ranges::lower_bound(list, letter, {}, letterOf);
    return {first - list.begin(), std::ranges::upper_bound(list, letter, {}, letterOf) - first};
}

void copyLetter(int letter, const Gait& from, const SpringModel& parent, Gait& to,
                const SpringModel& child) {
    const auto strokesOf = [&](const SpringModel& model) {
        return rangeOf(model.body.strokes, letter, &Spring::letter);
    };
    const auto feetOf = [&](const SpringModel& model) {
        return rangeOf(model.visible, letter,
                       [&](int i) { return model.body.particles[i].letter; });
    };
    std::copy_n(from.strokes.begin() + strokesOf(parent).first, strokesOf(parent).second,
                to.strokes.begin() + strokesOf(child).first);
    std::copy_n(from.feet.begin() + feetOf(parent).first, feetOf(parent).second,
                to.feet.begin() + feetOf(child).first);
}

} // namespace

GaitGenes transferred(const GaitGenes& genes, Medium medium, const SpringModel& parent,
                      const SpringModel& child, bool sameJoins) {
    const Body& before = parent.body;
    const Body& after = child.body;
    std::vector<int> kept;
    Vec2 shift;
    for (int i = 0; sameJoins && i < std::ssize(after.word); ++i) {
        if (before.word[i] == after.word[i]) {
            kept.push_back(i);
            shift += before.particles[before.letterStarts[i]].position -
                     after.particles[after.letterStarts[i]].position;
        }
    }
    shift = shift / static_cast<float>(std::max<std::size_t>(1, kept.size()));
    const Wave wave = shiftedBy(genes.wave.value_or(stockWave(medium)), shift);
    Gait gait = expand(wave, child);
    for (const int letter : kept) {
        copyLetter(letter, genes.gait, parent, gait, child);
    }
    return {std::move(gait), genes.wave || kept.empty() ? std::optional(wave) : std::nullopt};
}

} // namespace morpheme
