#include "core/formats/whole_creature.h"

#include "core/ecology/life_cycle/freezer.h"
#include "core/files/yaml_reader.h"
#include "core/genetics/creature_file.h"
#include "core/mind/rule_text.h"

namespace morpheme {
namespace {

/// The usual one, for a word that cannot name a mind.
std::string mindNameFor(const Word& word) {
    Scenario trial;
    try {
        addMind(trial, spelling(word), {});
        return trial.minds.back().name;
    } catch (const InputError&) {
        return std::string(usualMind);
    }
}

} // namespace

Specimen readWholeCreature(const Node& document) {
    Specimen specimen = readCreature(document);
    const auto rules = document.find("rules");
    const RuleBook book = rules ? readRules(*rules) : builtInRules();
    specimen.rules = rules ? rulesText(book) : "";
    for (const RuleGene& gene : specimen.genome.ruleGenes) {
        if (!gene.text.empty()) {
            locating(document.require("own_rules").origin(),
                     [&] { parseRule(gene.text, book.terms); });
        }
    }
    return specimen;
}

FrozenSample sampleOfCreature(Specimen specimen, const RuleBook& usual) {
    if (specimen.rules.empty()) {
        return sampleOfOne(specimen, usual);
    }
    const RuleBook own = readRules(parseYaml(specimen.rules, "the creature's rules"));
    specimen.rules.clear(); // a sample keeps its minds apart from its creatures
    return FrozenSample({.name = spelling(specimen.genome.word),
                         .minds = {{mindNameFor(specimen.genome.word), own}},
                         .creatures = {{specimen}}});
}

} // namespace morpheme
