#include "core/ecology/world/rule_factors.h"

namespace morpheme {

std::vector<MeanRuleFactors> meanRuleFactors(const World& world) {
    std::vector<std::map<std::uint32_t, double>> excess(world.ruleIds.size());
    std::vector<int> followers(world.ruleIds.size());
    for (const Creature& creature : world.creatures) {
        ++followers[creature.mindRef.mind];
        for (const auto& [rule, factor] : creature.phenotype->genome.mind) {
            excess[creature.mindRef.mind][rule] += factor - 1;
        }
    }
    std::vector<MeanRuleFactors> means(world.ruleIds.size());
    for (std::size_t mind = 0; mind < means.size(); ++mind) {
        for (const std::uint32_t rule : world.ruleIds[mind]) {
            if (followers[mind] > 0) {
                means[mind][rule] = static_cast<float>(1 + excess[mind][rule] / followers[mind]);
            }
        }
    }
    return means;
}

} // namespace morpheme
