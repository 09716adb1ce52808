#pragma once

#include "core/base/enum_array.h"
#include "core/base/ticks.h"
#include "core/gait/incubator.h"

namespace morpheme {

/// How a body moves in one medium.
struct GaitGenes {
    Gait gait;
    std::optional<Wave> wave; ///< that lays the gait over new letters

    friend bool operator==(const GaitGenes&, const GaitGenes&) = default;
    static void fields(auto& s, auto& field) {
        field("gait", s.gait);
        field("wave", s.wave);
    }
};

inline constexpr Range letterWeightRange{0.25, 4};
inline constexpr Range ruleFactorRange{0.25, 4};

/// What a lineage has made of one rule: it multiplies the rule's weight.
struct RuleFactor {
    std::uint32_t rule = 0; ///< the locus of the rule
    float factor = 1;

    friend bool operator==(const RuleFactor&, const RuleFactor&) = default;
    static void fields(auto& s, auto& field) {
        field("rule", s.rule);
        field("factor", s.factor);
    }
};

inline constexpr std::size_t mostRuleGenes = 64;

/// Where a lineage's rules differ from those that were written for it. Each written rule is a
/// locus, named by its id, and a new rule brings a locus of its own.
struct RuleGene {
    std::uint32_t locus = 0;
    std::string text; ///< of the rule that stands there; empty if the written one is lost
    Tick since = 0;   ///< when it arose; 0 if that was not on this desk

    friend bool operator==(const RuleGene&, const RuleGene&) = default;

    static void fields(auto& s, auto& field) {
        field("locus", s.locus);
        field("text", s.text);
        field("since", s.since);
    }
};

/// All that a creature inherits: with an alphabet, enough to build it and make it move.
struct Genome {
    Word word;
    Layout layout;
    EnumArray<Medium, GaitGenes> gaits;
    std::vector<float> weights;      ///< of each letter, from light to bold; empty if all are 1
    std::vector<RuleFactor> mind;    ///< by rising id; a rule that is not listed has 1
    float choosiness = 0;            ///< the share of the mating distance that it refuses
    std::vector<RuleGene> ruleGenes; ///< by rising locus

    float weightOf(std::size_t letter) const { return weights.empty() ? 1 : weights[letter]; }
    float factorOf(std::uint32_t rule) const {
        const auto found = std::ranges::lower_bound(mind, rule, {}, &RuleFactor::rule);
        return found != mind.end() && found->rule == rule ? found->factor : 1;
    }

    friend bool operator==(const Genome&, const Genome&) = default;
    static void fields(auto& s, auto& field) {
        field("word", s.word);
        field("layout", s.layout);
        field("gaits", s.gaits);
        field("weights", s.weights);
        field("mind", s.mind);
        field("choosiness", s.choosiness);
        field("rule_genes", s.ruleGenes);
    }
};

/// A genome with its own glyphs, so that it can go from one desk to another.
struct Specimen {
    Genome genome;
    std::vector<Glyph> glyphs; ///< one for each letter of the word, as it was drawn
    std::string rules;         ///< the text of a rules file; empty if it follows those of any desk

    /// A letter as this creature has inherited it.
    Glyph ownGlyph(std::size_t letter) const {
        return reshaped(glyphs[letter], genome.layout.reshapingOf(letter));
    }

    friend bool operator==(const Specimen&, const Specimen&) = default;

    static void fields(auto& s, auto& field) {
        field("genome", s.genome);
        field("glyphs", s.glyphs);
        field("rules", s.rules);
    }
};

Specimen specimenOf(Genome genome, const Alphabet& alphabet);

/// Adds the specimen's glyphs to an alphabet, and spells its genome in that.
Genome adopt(const Specimen& specimen, Alphabet& alphabet);

// These throw an InputError if parts that came from a file do not fit.
SpringModelPtr checkedModel(const Word& word, const Layout& layout, const Alphabet& alphabet);
void checkGaitGenes(const GaitGenes& gaitGenes, const SpringModel& model);
void checkGenome(const Genome& genome, const SpringModel& model);
SpringModelPtr checkedModel(const Genome& genome, const Alphabet& alphabet);

} // namespace morpheme
