#include "core/ecology/world/world.h"

#include "core/mind/rule_text.h"

namespace morpheme {

std::vector<std::vector<std::uint32_t>> ruleIdsOf(const Scenario& scenario) {
    std::vector<std::vector<std::uint32_t>> ids(scenario.mindCount());
    for (int mind = 0; mind < scenario.mindCount(); ++mind) {
        ids[mind] = ruleIdsOf(scenario.rulesOf(mind));
    }
    return ids;
}

std::shared_ptr<const GeneticMap> geneticMapOf(const Scenario& scenario) {
    return std::make_shared<const GeneticMap>(scenario.loci, scenario.markers, scenario.seed);
}

World::World(ScenarioPtr source, EventEffects past)
    : scenario(std::move(source)), effects(std::move(past)),
      life(effects.settingsOver(*scenario).second), ruleIds(ruleIdsOf(*scenario)),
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

} // namespace morpheme
