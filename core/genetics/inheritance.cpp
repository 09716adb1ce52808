#include "core/genetics/inheritance.h"

namespace morpheme {
namespace {

struct InheritedLetter {
    char32_t letter;
    LetterOrigin origin = LetterOrigin::Chance;
    std::size_t index = 0; ///< in the parent's word
};

} // namespace

Inheritance inherit(const Genome& mother, const Genome& father, const Alphabet& alphabet,
                    MutationRates rates, Random& random) {
    const auto parent = [&](LetterOrigin origin) -> const Genome& {
        return origin == LetterOrigin::Mother ? mother : father;
    };
    const auto stray = [&] {
        return InheritedLetter{alphabet.letters()[random.below(alphabet.letters().size())]};
    };
    const LetterOrigin head = random.chance(0.5F) ? LetterOrigin::Mother : LetterOrigin::Father;
    const float cut = random.uniform();
    std::vector<InheritedLetter> letters;
    for (const LetterOrigin origin :
         {head, head == LetterOrigin::Mother ? LetterOrigin::Father : LetterOrigin::Mother}) {
        const Word& word = parent(origin).word;
        const auto split =
            static_cast<std::size_t>(std::lround(cut * static_cast<float>(word.size())));
        for (std::size_t i = origin == head ? 0 : split; i < (origin == head ? split : word.size());
             ++i) {
            letters.push_back(random.chance(rates.change) ? stray()
                                                          : InheritedLetter{word[i], origin, i});
        }
    }
    if (letters.size() < longestWord && random.chance(rates.add)) {
        const int place = random.below(letters.size() + 1);
        letters.insert(letters.begin() + place, stray());
    }
    if (letters.size() > 1 && random.chance(rates.drop)) {
        letters.erase(letters.begin() + random.below(letters.size()));
    }

    Inheritance child{
        .bodySize = {mix(mother.layout.bodySize.scale, father.layout.bodySize.scale, 0.5F),
                     mix(mother.layout.bodySize.mass, father.layout.bodySize.mass, 0.5F)}};
    for (std::size_t i = 0; i < letters.size(); ++i) {
        const InheritedLetter& gene = letters[i];
        child.word += gene.letter;
        child.origins.push_back(gene.origin);
        if (i > 0) {
            const InheritedLetter& before = letters[i - 1];
            const bool together = gene.origin != LetterOrigin::Chance &&
                                  gene.origin == before.origin && gene.index == before.index + 1;
            child.joins.push_back(
                together ? std::optional(parent(gene.origin).layout.joins[before.index])
                         : std::nullopt);
        }
    }
    return child;
}

} // namespace morpheme
