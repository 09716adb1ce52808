#include "core/ecology/physique.h"

#include <bit>

namespace morpheme {

namespace {

/// The share of a specialist's speed, by how far the gene leans to that diet.
float skillAt(float leaning) {
    return mix(0.1F, 1.0F, leaning);
}

} // namespace

Attributes attributesOf(const Genes& genes, std::size_t letters, const LifeSettings& settings) {
    const float size = static_cast<float>(letters) / 10; // the mass gene, without its cap
    const float heavy = mix(0.7F, 1.3F, genes.mass);
    const float burden = 1 + 0.4F * std::max(0.0F, size - 1);
    // Each letter is a mouth, so large bodies eat faster; that pays for their upkeep and keeps
    // words from shrinking to one letter.
    const float mouths = 42 * std::min(size, 1.0F);
    Attributes a;
    a.stomach = 9 + 24 * size;
    a.flesh = 1.4F * a.stomach;
    a.burn = a.stomach / settings.hungerSeconds * mix(0.8F, 1.1F, genes.land);
    a.thirsting =
        mix(1.3F, 0.7F, genes.land) * mix(0.85F, 1.15F, genes.mass) / settings.thirstSeconds;
    a.tiring = mix(0.75F, 1.25F, genes.attack) / settings.tiringSeconds;
    // Squared, or those who eat both would beat the grazers even where paper is plenty.
    a.grazing =
        mouths / settings.grazeSeconds * skillAt((1 - genes.carnivore) * (1 - genes.carnivore));
    a.gnawing = mouths / settings.meatSeconds * skillAt(genes.carnivore);
    a.sight = settings.sight * heavy;
    a.toughness = 0.5F + genes.mass;
    a.blow = a.toughness * mix(0.4F, 1.6F, genes.attack) / settings.killSeconds;
    a.lifespan = settings.lifespan * heavy;
    a.maturity = settings.maturity * heavy;
    a.gestation = settings.gestation * heavy;
    a.pace[Medium::Land] = mix(0.4F, 1.0F, genes.land) / burden;
    a.pace[Medium::Coffee] = mix(1.0F, 0.4F, genes.land) / burden;
    a.traveller = {mix(1.3F, 0.22F, genes.land), mix(0.5F, 6.0F, genes.land)};
    return a;
}

Genotype::Genotype(Word word, const Alphabet& alphabet)
    : genes(alphabet.genesOf(word)), letters(std::move(word)) {
    std::ranges::sort(letters);
    for (const char32_t letter : letters) {
        mask |= std::uint64_t{1} << (letter % 64U);
    }
}

float geneticDistance(const Genotype& a, const Genotype& b) {
    std::array<char32_t, longestWord> shared{};
    const auto count =
        std::ranges::set_intersection(a.letters, b.letters, shared.begin()).out - shared.begin();
    float squares = 0;
    for (std::size_t i = 0; i < geneNames.size(); ++i) {
        const float gap = a.genes.values()[i] - b.genes.values()[i];
        squares += gap * gap;
    }
    const auto total = static_cast<float>(a.letters.size() + b.letters.size());
    return 0.5F * (1 - 2 * static_cast<float>(count) / total) + 0.5F * std::sqrt(squares / 4);
}

bool areAlike(const Genotype& a, const Genotype& b, float limit) {
    const auto surelyUnshared = static_cast<float>(std::popcount(a.mask ^ b.mask));
    return surelyUnshared <=
               2.001F * limit * static_cast<float>(a.letters.size() + b.letters.size()) &&
           geneticDistance(a, b) <= limit;
}

Physique::Physique(Blueprint source, RigPtr built, const Alphabet& alphabet,
                   const LifeSettings& settings)
    : blueprint(std::move(source)), rig(std::move(built)), genotype(blueprint.word, alphabet),
      attributes(attributesOf(genotype.genes, blueprint.word.size(), settings)) {
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        drives[medium] = driveOf(*rig, blueprint.skills[medium].gait, medium);
    }
}

PhysiquePtr makePhysique(Blueprint blueprint, const Alphabet& alphabet,
                         const LifeSettings& settings) {
    RigPtr rig = checkedRig(blueprint, alphabet);
    return std::make_shared<const Physique>(std::move(blueprint), std::move(rig), alphabet,
                                            settings);
}

} // namespace morpheme
