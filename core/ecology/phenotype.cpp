#include "core/ecology/phenotype.h"

#include "core/genetics/womb.h"

namespace morpheme {

Phenotype::Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
                     const LifeSettings& settings)
    : genome(std::move(source)), model(std::move(built)), matingKey(genome.word, alphabet),
      traits(traitsOf(matingKey.genes, genome.word.size(), settings)) {
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        compiledGaits[medium] = compileGait(*model, genome.gaits[medium].gait, medium);
    }
}

PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings) {
    SpringModelPtr model = checkedModel(genome, alphabet);
    return std::make_shared<const Phenotype>(std::move(genome), std::move(model), alphabet,
                                             settings);
}

PhenotypePtr develop(const Inheritance& inheritance, std::span<const Genome* const> parents,
                     const Alphabet& alphabet, const LifeSettings& settings, Random random,
                     Simd simd) {
    const Word& word = inheritance.word;
    BodyStyle style = settings.style;
    style.bodySize = inheritance.bodySize;
    SpringModelPtr model =
        makeSpringModel(word, alphabet, layOut(word, alphabet, style, random, inheritance.joins));
    Genome genome = gestate(model, parents, parents.empty() ? founderBatches : settings.wombBatches,
                            random.seed(), simd);
    return std::make_shared<const Phenotype>(std::move(genome), std::move(model), alphabet,
                                             settings);
}

} // namespace morpheme
