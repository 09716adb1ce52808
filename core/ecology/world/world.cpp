#include "core/ecology/world/world.h"

namespace morpheme {

std::vector<OwnRulesPtr> writtenMindsOf(const ScenarioPtr& scenario) {
    std::vector<OwnRulesPtr> minds(scenario->mindCount());
    for (int mind = 0; mind < scenario->mindCount(); ++mind) {
        minds[mind] = std::make_shared<const OwnRules>(
            std::shared_ptr<const RuleBook>(scenario, &scenario->rulesOf(mind)));
    }
    return minds;
}

std::shared_ptr<const GeneticMap> geneticMapOf(const Scenario& scenario) {
    return std::make_shared<const GeneticMap>(scenario.loci, scenario.markers, scenario.seed);
}

World::World(ScenarioPtr source, EventEffects past)
    : scenario(std::move(source)), effects(std::move(past)),
      life(effects.settingsOver(*scenario).second), minds(writtenMindsOf(scenario)),
      terrain(effects.settingsOver(*scenario).first, effects.furnitureOver(*scenario),
              scenario->seed),
      alphabet(scenario->alphabet), territories(scenario->terrain.size, settings().territory),
      arrivals(scenario->seed, "arrivals"), map(geneticMapOf(*scenario)),
      record{.since = 0, .kinship = KinshipMatrix(), .starts = std::vector<SpeciesStart>()} {}

int World::indexOf(CreatureId id) const {
    const auto found = std::ranges::lower_bound(creatures, id, {}, &Creature::id);
    return found != creatures.end() && found->id == id ? static_cast<int>(found - creatures.begin())
                                                       : -1;
}

const Creature* World::find(CreatureId id) const {
    const int index = indexOf(id);
    return index < 0 ? nullptr : &creatures[index];
}

Genes World::meanGenes() const {
    return meanGenesOf(creatures, &Creature::genes);
}

OwnRulesPtr World::rulesFor(const Genome& genome, int mind) const {
    return genome.ruleGenes.empty()
               ? minds[mind]
               : std::make_shared<const OwnRules>(*minds[mind], genome.ruleGenes);
}

} // namespace morpheme
