#include "core/ecology/creature/phenotype.h"

#include "core/gait/gait_playback.h"
#include "core/gait/lone_trial.h"
#include "core/gait/work.h"
#include "core/genetics/womb.h"

namespace morpheme {
namespace {

PhenotypePtr grownFounder(const Word& word, const Alphabet& alphabet, const LifeSettings& settings,
                          Random& random, Simd simd) {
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

} // namespace

Phenotype::Phenotype(Genome source, SpringModelPtr built, const Alphabet& alphabet,
                     const LifeSettings& settings,
                     std::initializer_list<const Phenotype*> relatives)
    : genome(std::move(source)), model(std::move(built)), matingKey(genome, alphabet),
      build(model->body.meanShape()),
      traits(traitsOf(matingKey.genes, genome.word.size(), settings, build[Measure::Ink])) {
    for (const Medium medium : {Medium::Land, Medium::Coffee}) {
        compiledGaits[medium] = compileGait(*model, genome.gaits[medium].gait, medium);
        const auto* const twin = std::ranges::find_if(relatives, [&](const Phenotype* other) {
            return other != nullptr && other->model == model &&
                   other->genome.gaits[medium].gait == genome.gaits[medium].gait;
        });
        movements_[medium] =
            twin != relatives.end() ? (*twin)->movements_[medium] : std::make_shared<Movement>();
    }
}

const Stride* Phenotype::strideIn(Medium medium, Simd simd, bool backward) const {
    return movements_[medium]->strides[backward ? 1 : 0].get(
        [&] { return Stride::of(*model, gaitIn(medium, simd, backward), simd); });
}

const ReverseGait* Phenotype::reverseIn(Medium medium, Simd simd) const {
    return movements_[medium]->reverse.get(
        [&] { return reverseOf(*model, compiledGaits[medium], simd); });
}

const CompiledGait& Phenotype::gaitIn(Medium medium, Simd simd, bool backward) const {
    const ReverseGait* const reverse = backward ? reverseIn(medium, simd) : nullptr;
    return reverse != nullptr ? reverse->compiled : compiledGaits[medium];
}

float Phenotype::workIn(Medium medium, Simd simd) const {
    return *movements_[medium]->work.get(
        [&] { return workOf(*model, compiledGaits[medium], simd); });
}

float Phenotype::distanceIn(Medium medium, Simd simd) const {
    return *movements_[medium]->distance.get(
        [&] { return distanceOf(*model, compiledGaits[medium], simd); });
}

Shape Phenotype::shape() const {
    Shape all = build;
    all[Measure::Work] = workIn(Medium::Land, Simd::Auto);
    return all;
}

PhenotypePtr makePhenotype(Genome genome, const Alphabet& alphabet, const LifeSettings& settings) {
    SpringModelPtr model = checkedModel(genome, alphabet);
    return std::make_shared<const Phenotype>(std::move(genome), std::move(model), alphabet,
                                             settings);
}

PhenotypePtr makeFounder(const Word& word, const Alphabet& alphabet, const LifeSettings& settings,
                         Random random, Simd simd) {
    // Among several bodies selection weeds out a lame one. An only body would doom the desk.
    constexpr float lame = 20; // units in a trial; a usual founder goes 30
    const int attempts =
        settings.founderBodies == 1 && !settings.founderSpeeds[Medium::Land] ? 4 : 1;
    const auto walkOf = [&](const PhenotypePtr& one) {
        return trialOf({one->model, one->genome.gaits[Medium::Land].gait}, simd).advance.x;
    };
    PhenotypePtr best = grownFounder(word, alphabet, settings, random, simd);
    for (int attempt = 1; attempt < attempts && walkOf(best) < lame; ++attempt) {
        best = std::ranges::max({best, grownFounder(word, alphabet, settings, random, simd)}, {},
                                walkOf);
    }
    return best;
}

} // namespace morpheme
