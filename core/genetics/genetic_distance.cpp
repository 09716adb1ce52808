#include "core/genetics/genetic_distance.h"

#include <algorithm>
#include <bit>

namespace morpheme {

MatingKey::MatingKey(const Genome& genome, const Alphabet& alphabet)
    : genes(alphabet.genesOf(genome.word, genome.weights)), choosiness(genome.choosiness),
      letters(genome.word) {
    std::ranges::sort(letters);
    for (const char32_t letter : letters) {
        mask |= std::uint64_t{1} << (letter % 64U);
    }
}

float geneticDistance(const MatingKey& a, const MatingKey& b) {
    std::array<char32_t, longestWord> shared{};
    const auto count =
        std::ranges::set_intersection(a.letters, b.letters, shared.begin()).out - shared.begin();
    float squares = 0;
    for (const Gene gene : every<Gene>) {
        const float gap = a.genes[gene] - b.genes[gene];
        squares += gap * gap;
    }
    const auto total = static_cast<float>(a.letters.size() + b.letters.size());
    return 0.5F * (1 - 2 * static_cast<float>(count) / total) +
           0.5F * std::sqrt(squares / every<Gene>.size());
}

bool areAlike(const MatingKey& a, const MatingKey& b, float limit) {
    // The letters alone give half of the distance. The extra thousandth allows for rounding.
    const auto surelyUnshared = static_cast<float>(std::popcount(a.mask ^ b.mask));
    return surelyUnshared <=
               2.001F * limit * static_cast<float>(a.letters.size() + b.letters.size()) &&
           geneticDistance(a, b) <= limit;
}

} // namespace morpheme
