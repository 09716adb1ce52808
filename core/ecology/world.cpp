#include "core/ecology/world.h"

namespace morpheme {

World::World(ScenarioPtr source)
    : scenario(std::move(source)),
      terrain(scenario->terrain, furnitureOf(*scenario), scenario->seed),
      alphabet(scenario->alphabet), territories(scenario->terrain.size, settings().territory),
      arrivals(scenario->seed, "arrivals") {}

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
    std::array<double, geneNames.size()> sums{};
    for (const Creature& creature : creatures) {
        std::ranges::transform(sums, creature.genes().values(), sums.begin(), std::plus());
    }
    const auto mean = [&](int gene) {
        return static_cast<float>(sums[gene] /
                                  static_cast<double>(std::max<std::size_t>(1, creatures.size())));
    };
    return {mean(0), mean(1), mean(2), mean(3)};
}

} // namespace morpheme
