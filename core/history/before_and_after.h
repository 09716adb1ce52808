#pragma once

#include "core/ecology/world/living_minds.h"
#include "core/ecology/world/speed.h"
#include "core/history/run.h"

namespace morpheme {

/// A species as it is now, beside the founders that most of it comes down from.
struct BeforeAndAfter {
    /// The figures are means over the group.
    struct Group {
        Specimen typical; ///< of those with the commonest word, the nearest to the means
        FrozenSample sample;
        Genes genes;
        Shape shape;
        Speeds speeds{};
        Abilities abilities;
    };
    /// A written rule that most have lost, or weigh otherwise than their founders did.
    struct ChangedRule {
        Rule rule;
        float factor = 0; ///< 0 if it is lost
    };

    SpeciesId species = 0;
    int generation = 0;
    Medium medium = Medium::Land; ///< that most of the species are in
    Abilities use;                ///< as `useOf` gives it
    Group before;
    Group after;
    RuleBook rules;                        ///< as they were written
    std::vector<Rule> newRules;            ///< that most have and no founder had, commonest first
    std::vector<ChangedRule> changedRules; ///< the most changed first
    /// The desk as events have left it, with the other species for its founders.
    Scenario desk;
    int members = 0;
};

/// Of the largest species, unless the wanted one lives. Nothing on an empty desk, or if its
/// founders are not on record.
std::optional<BeforeAndAfter> beforeAndAfter(const Run& run, SpeciesId wanted, Execution execution);

} // namespace morpheme
