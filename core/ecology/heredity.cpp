#include "core/ecology/heredity.h"

#include "core/gait/womb.h"

namespace morpheme {
namespace {

struct Allele {
    char32_t letter;
    Giver giver = Giver::Chance;
    std::size_t index = 0; ///< in the giver's word
};

} // namespace

Inheritance inherit(const Blueprint& mother, const Blueprint& father, const Alphabet& alphabet,
                    const LifeSettings& settings, Random& random) {
    const auto parent = [&](Giver giver) -> const Blueprint& {
        return giver == Giver::Mother ? mother : father;
    };
    const auto stray = [&] {
        return Allele{alphabet.letters()[random.below(alphabet.letters().size())]};
    };
    const Giver head = random.chance(0.5F) ? Giver::Mother : Giver::Father;
    const float cut = random.uniform();
    std::vector<Allele> alleles;
    for (const Giver giver : {head, head == Giver::Mother ? Giver::Father : Giver::Mother}) {
        const Word& word = parent(giver).word;
        const auto split =
            static_cast<std::size_t>(std::lround(cut * static_cast<float>(word.size())));
        for (std::size_t i = giver == head ? 0 : split; i < (giver == head ? split : word.size());
             ++i) {
            alleles.push_back(random.chance(settings.changeRate) ? stray()
                                                                 : Allele{word[i], giver, i});
        }
    }
    if (alleles.size() < longestWord && random.chance(settings.addRate)) {
        const int place = random.below(alleles.size() + 1);
        alleles.insert(alleles.begin() + place, stray());
    }
    if (alleles.size() > 1 && random.chance(settings.dropRate)) {
        alleles.erase(alleles.begin() + random.below(alleles.size()));
    }

    Inheritance child{.bulk = {mix(mother.layout.bulk.scale, father.layout.bulk.scale, 0.5F),
                               mix(mother.layout.bulk.mass, father.layout.bulk.mass, 0.5F)}};
    for (std::size_t i = 0; i < alleles.size(); ++i) {
        const Allele& allele = alleles[i];
        child.word += allele.letter;
        child.givers.push_back(allele.giver);
        if (i > 0) {
            const Allele& before = alleles[i - 1];
            const bool together = allele.giver != Giver::Chance && allele.giver == before.giver &&
                                  allele.index == before.index + 1;
            child.joins.push_back(
                together ? std::optional(parent(allele.giver).layout.joins[before.index])
                         : std::nullopt);
        }
    }
    return child;
}

PhysiquePtr develop(const Inheritance& inheritance, std::span<const Blueprint* const> parents,
                    const Alphabet& alphabet, const LifeSettings& settings, Random random,
                    Simd simd) {
    const Word& word = inheritance.word;
    BodyStyle style = settings.style;
    style.bulk = inheritance.bulk;
    RigPtr rig = makeRig(word, alphabet, layOut(word, alphabet, style, random, inheritance.joins));
    Blueprint blueprint = gestate(
        rig, parents, parents.empty() ? founderBatches : settings.wombBatches, random.seed(), simd);
    return std::make_shared<const Physique>(std::move(blueprint), std::move(rig), alphabet,
                                            settings);
}

} // namespace morpheme
