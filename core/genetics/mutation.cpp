#include "core/genetics/mutation.h"

#include "core/gait/variation.h"

namespace morpheme {
namespace {

// Standard deviations, where mutation.step is 1.
constexpr float weightStep = 0.25F; ///< of the logarithm
constexpr float ruleStep = 0.15F;   ///< the same
constexpr float choosinessStep = 0.05F;
/// Of one that the incubator would call bold. Most steps are far smaller, but a poor gait needs a
/// rare leap to get off its own small hill.
constexpr float boldestWaveStep = 2;

constexpr float nudgeBoldness = 0.4F; ///< two or three genes of a five-letter word
constexpr float waveShare = 0.7F;     ///< of gait mutations; the rest move single muscles and feet
constexpr float rejoiningShare = 0.15F; ///< of the muscles and feet

float multiplied(float value, float deviation, Range range, Random& random) {
    return static_cast<float>(
        std::clamp(value * portable::exp(deviation * random.bell()), range.low, range.high));
}

/// Some muscles and feet fall back into the wave. Without this, slight faults that selection cannot
/// see would pile up in a small herd, and every gait would decay.
void fallIntoStep(Gait& gait, const Gait& wave, Random& random) {
    for (std::size_t i = 0; i < gait.strokes.size(); ++i) {
        gait.strokes[i] = random.chance(rejoiningShare) ? wave.strokes[i] : gait.strokes[i];
    }
    for (std::size_t i = 0; i < gait.feet.size(); ++i) {
        gait.feet[i] = random.chance(rejoiningShare) ? wave.feet[i] : gait.feet[i];
    }
}

void mutateGait(GaitGenes& genes, const SpringModel& model, float step, Random& random) {
    if (!genes.wave || !random.chance(waveShare)) {
        if (genes.wave && random.chance(0.5F)) {
            fallIntoStep(genes.gait, expand(*genes.wave, model), random);
        } else {
            nudge(genes.gait, random, nudgeBoldness * step);
        }
        return;
    }
    const float size = random.uniform(); // squared below, so that most are small
    const Wave wave = mutated(*genes.wave, model, step * boldestWaveStep * size * size, random);
    // As a difference, which keeps whatever the gait has beyond its wave.
    drift(genes.gait, expand(wave, model), expand(*genes.wave, model), 1);
    genes.wave = wave;
}

void mutateRule(Genome& genome, std::uint32_t rule, float step, Random& random) {
    auto gene = std::ranges::lower_bound(genome.mind, rule, {}, &RuleFactor::rule);
    if (gene == genome.mind.end() || gene->rule != rule) {
        gene = genome.mind.insert(gene, {rule});
    }
    gene->factor = multiplied(gene->factor, step * ruleStep, ruleFactorRange, random);
}

} // namespace

Parameters parametersOf(MutationRates& rates) {
    return {
        number("mutation.scale", rates.scale, {0, 100}, "times",
               "Multiplies the chance of every kind of mutation; at 0 nothing new arises"),
        number("mutation.change", rates.change, {}, "a letter",
               "The chance that a child's letter is a random one"),
        number("mutation.add", rates.add, {}, "a child", "The chance of one letter more"),
        number("mutation.drop", rates.drop, {}, "a child", "The chance of one letter fewer"),
        number("mutation.join", rates.join, {}, "a child",
               "The chance that two letters are joined in another way"),
        number("mutation.weight", rates.weight, {}, "a letter",
               "The chance that a letter is a little bolder or lighter"),
        number("mutation.gait", rates.gait, {}, "a child",
               "The chance of a small change, in each of its two gaits"),
        number("mutation.mind", rates.mind, {}, "a child",
               "The chance that one rule weighs a little more or less"),
        number("mutation.choosiness", rates.choosiness, {}, "a child",
               "The chance that it is a little more or less choosy about mates"),
        number("mutation.shape", rates.shape, {}, "a child",
               "The chance that a letter changes its shape a little, or rarely a ring opens or a "
               "snake closes"),
        number("mutation.rule", rates.rule, {}, "a child",
               "The chance that a rule is gained, changed, copied or lost"),
        number("mutation.typo", rates.typo, {}, "a passing",
               "The chance that a typo changes as it passes from one word to another"),
        number("mutation.step", rates.step, {0, 10}, "times", "The size of those small changes"),
    };
}

void mutateByDegrees(Genome& genome, const SpringModel& model, std::span<const std::uint32_t> rules,
                     const MutationRates& rates, Random& random) {
    for (std::size_t i = 0; i < genome.word.size(); ++i) {
        if (rates.strikes(rates.weight, random)) {
            genome.weights.resize(genome.word.size(), 1);
            genome.weights[i] =
                multiplied(genome.weights[i], rates.step * weightStep, letterWeightRange, random);
        }
    }
    for (GaitGenes& genes : genome.gaits) {
        if (rates.strikes(rates.gait, random)) {
            mutateGait(genes, model, rates.step, random);
        }
    }
    if (!rules.empty() && rates.strikes(rates.mind, random)) {
        const std::uint32_t rule = rules[random.below(rules.size())];
        mutateRule(genome, rule, rates.step, random);
    }
    if (rates.strikes(rates.choosiness, random)) {
        genome.choosiness =
            saturate(genome.choosiness + rates.step * choosinessStep * random.bell());
    }
}

} // namespace morpheme
