#include "core/genetics/genome.h"

#include "core/base/error.h"

#include <algorithm>

namespace morpheme {
namespace {

void require(bool condition, const std::string& cause) {
    if (!condition) {
        throw InputError(cause);
    }
}

void checkSeam(const Seam& seam, const Outline& from, const Outline& to) {
    for (int i = 0; i < 2; ++i) {
        require(std::ranges::count(from.points, seam.from[i]) == 1 &&
                    std::ranges::count(to.points, seam.to[i]) == 1,
                phrase("a join ties a point that its letter does not have"));
    }
}

void checkLayout(const Word& word, const Layout& layout, const Alphabet& alphabet) {
    require(!word.empty() && word.size() <= longestWord, phrase("the word needs 1 to 20 letters"));
    require(std::ranges::all_of(word, [&](char32_t letter) { return alphabet.has(letter); }),
            phrase("the word has a letter with no glyph"));
    require(layout.poses.size() == word.size() && layout.joins.size() + 1 == word.size(),
            phrase("each letter needs a place, and each but the first a join"));
    require(layout.reshapings.empty() || layout.reshapings.size() == word.size(),
            phrase("each letter needs a glyph"));
    require(scaleRange.holds(layout.bodySize.scale) && massRange.holds(layout.bodySize.mass),
            phrase("the scale or mass is out of range"));
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (!layout.reshapings.empty()) {
            checkReshaping(layout.reshapings[i], alphabet.glyph(word[i]));
        }
        const Pose& pose = layout.poses[i];
        require(std::abs(length(pose.rotation) - 1) < 0.01F && length(pose.position) < 200,
                phrase("a letter is stretched, or far from the others"));
        if (i > 0) {
            checkSeam(layout.joins[i - 1].seam, alphabet.outline(word[i - 1]),
                      alphabet.outline(word[i]));
        }
    }
    if (layout.closure) {
        checkSeam(*layout.closure, alphabet.outline(word.back()), alphabet.outline(word.front()));
    }
}

} // namespace

SpringModelPtr checkedModel(const Word& word, const Layout& layout, const Alphabet& alphabet) {
    checkLayout(word, layout, alphabet);
    return makeSpringModel(word, alphabet, layout);
}

void checkGaitGenes(const GaitGenes& gaitGenes, const SpringModel& model) {
    const Gait& gait = gaitGenes.gait;
    require(gait.strokes.size() == model.strokeCount() && gait.feet.size() == model.visible.size(),
            phrase("each gait of this word needs %1 strokes and %2 feet",
                   std::to_string(model.strokeCount()), std::to_string(model.visible.size())));
    for (const StrokeGenes& genes : gait.strokes) {
        require(genes.shortest >= 1 - strainLimit && genes.shortest <= 1 && genes.longest >= 1 &&
                    genes.longest <= 1 + strainLimit,
                phrase("a stroke's lengths must lie from 0.6 to 1 and from 1 to 1.4"));
    }
    for (const FootGenes& genes : gait.feet) {
        require(genes.plant < cycleTicks && genes.lift < cycleTicks,
                phrase("a foot's ticks must lie from 0 to 39"));
    }
    if (gaitGenes.wave) {
        require(std::ranges::all_of(gaitGenes.wave->amplitude,
                                    [](float a) { return a == saturate(a); }),
                phrase("a wave's amplitudes must lie from 0 to 1"));
    }
}

Specimen specimenOf(Genome genome, const Alphabet& alphabet) {
    Specimen specimen{std::move(genome)};
    for (const char32_t letter : specimen.genome.word) {
        specimen.glyphs.push_back(alphabet.glyph(letter));
    }
    return specimen;
}

Genome adopt(const Specimen& specimen, Alphabet& alphabet) {
    Genome genome = specimen.genome;
    require(specimen.glyphs.size() == genome.word.size(), phrase("each letter needs a glyph"));
    for (std::size_t i = 0; i < genome.word.size(); ++i) {
        genome.word[i] = alphabet.adopt(genome.word[i], specimen.glyphs[i]);
    }
    return genome;
}

void checkGenome(const Genome& genome, const SpringModel& model) {
    for (const GaitGenes& gaitGenes : genome.gaits) {
        checkGaitGenes(gaitGenes, model);
    }
    require(
        (genome.weights.empty() || genome.weights.size() == genome.word.size()) &&
            std::ranges::all_of(genome.weights,
                                [](float weight) { return letterWeightRange.holds(weight); }) &&
            std::ranges::all_of(
                genome.mind, [](RuleFactor gene) { return ruleFactorRange.holds(gene.factor); }) &&
            std::ranges::is_sorted(genome.mind, {}, &RuleFactor::rule) &&
            genome.choosiness == saturate(genome.choosiness),
        phrase("a letter's weight, a rule's factor or the choosiness is out of range"));
    require(genome.ruleGenes.size() <= mostRuleGenes,
            phrase("more than the limit of %1 rules of its own", std::to_string(mostRuleGenes)));
    require(std::ranges::adjacent_find(genome.ruleGenes, std::greater_equal(), &RuleGene::locus) ==
                genome.ruleGenes.end(),
            phrase("two of its own rules stand at one locus"));
}

SpringModelPtr checkedModel(const Genome& genome, const Alphabet& alphabet) {
    SpringModelPtr model = checkedModel(genome.word, genome.layout, alphabet);
    checkGenome(genome, *model);
    return model;
}

} // namespace morpheme
