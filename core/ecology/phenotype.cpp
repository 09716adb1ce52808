#include "core/ecology/phenotype.h"

#include "core/genetics/womb.h"

namespace morpheme {

Phenotype::Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
                     const LifeSettings& settings,
                     std::initializer_list<const Phenotype*> relatives)
    : genome(std::move(source)), model(std::move(built)), matingKey(genome, alphabet),
      traits(traitsOf(matingKey.genes, genome.word.size(), settings)) {
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        compiledGaits[medium] = compileGait(*model, genome.gaits[medium].gait, medium);
        const auto* const twin = std::ranges::find_if(relatives, [&](const Phenotype* other) {
            return other != nullptr && other->model == model &&
                   other->genome.gaits[medium].gait == genome.gaits[medium].gait;
        });
        strides_[medium] =
            twin != relatives.end() ? (*twin)->strides_[medium] : std::make_shared<LazyStride>();
    }
}

const Stride* Phenotype::strideIn(Medium medium, Simd simd) const {
    LazyStride& lazy = *strides_[medium];
    std::call_once(lazy.once,
                   [&] { lazy.stride = Stride::of(*model, compiledGaits[medium], simd); });
    return lazy.stride ? &*lazy.stride : nullptr;
}

PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings) {
    SpringModelPtr model = checkedModel(genome, alphabet);
    return std::make_shared<const Phenotype>(std::move(genome), std::move(model), alphabet,
                                             settings);
}

PhenotypePtr makeFounder(const Word& word, const Alphabet& alphabet, const LifeSettings& settings,
                         Random random, Simd simd) {
    SpringModelPtr model =
        makeSpringModel(word, alphabet, layOut(word, alphabet, settings.style, random));
    Genome genome{word, model->body.layout};
    const std::uint64_t seed = random.seed();
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        const std::optional<int> speed = settings.founderSpeeds[medium];
        genome.gaits[medium] =
            speed ? clumsyGait(model, medium, static_cast<float>(*speed), seed, simd)
                  : gestate(model, medium, {}, founderBatches, seed, simd);
    }
    return std::make_shared<const Phenotype>(std::move(genome), std::move(model), alphabet,
                                             settings);
}

} // namespace morpheme
