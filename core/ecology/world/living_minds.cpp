#include "core/ecology/world/living_minds.h"
#include "core/ecology/world/species_letters.h"
#include "core/mind/rule_text.h"
#include <cmath>

namespace morpheme {

std::vector<NewRule> newRulesOf(Members members) {
    std::map<std::uint32_t, NewRule> byId;
    for (const Creature* const creature : members) {
        for (const OwnRules::Entry& entry : creature->rules->entries()) {
            if (entry.gene < 0) {
                continue;
            }
            const RuleGene& gene = creature->phenotype->genome.ruleGenes[entry.gene];
            NewRule& rule = byId[entry.id];
            if (rule.bearers++ == 0) {
                rule = {entry.id, gene.text,
                        entry.written >= 0 ? std::optional(entry.locus) : std::nullopt, gene.since,
                        1};
            }
            rule.since = std::min(rule.since, gene.since);
            rule.users += static_cast<int>(
                creature->mind.genesUsed >> static_cast<unsigned>(entry.gene) & 1U);
        }
    }
    std::vector<NewRule> rules = mapped(byId, [](const auto& entry) { return entry.second; });
    std::ranges::stable_sort(rules, std::greater(), &NewRule::bearers);
    return rules;
}

std::vector<LivingMind> livingMindsOf(const World& world) {
    std::vector<std::vector<const Creature*>> followers(world.minds.size());
    for (const Creature& creature : world.creatures) {
        followers[creature.mindRef.mind].push_back(&creature);
    }
    std::vector<LivingMind> minds(followers.size());
    for (std::size_t mind = 0; mind < minds.size(); ++mind) {
        const std::vector<OwnRules::Entry>& written = world.minds[mind]->entries();
        std::vector<std::pair<int, double>> sums(followers[mind].empty() ? 0 : written.size());
        for (const Creature* const creature : followers[mind]) {
            for (const OwnRules::Entry& entry : creature->rules->entries()) {
                if (entry.gene < 0) {
                    ++sums[entry.written].first;
                    sums[entry.written].second += creature->phenotype->genome.factorOf(entry.locus);
                }
            }
        }
        minds[mind] = {static_cast<int>(followers[mind].size()), {}, newRulesOf(followers[mind])};
        for (std::size_t i = 0; const auto& [bearers, factors] : sums) {
            minds[mind].written[written[i++].id] = {
                bearers, bearers > 0 ? static_cast<float>(factors / bearers) : 1};
        }
    }
    return minds;
}

RuleBook evolvedRules(const World& world) {
    const std::vector<const Creature*> members = chiefSpeciesOf(world);
    if (members.empty()) {
        return world.scenario->rules;
    }
    const auto idsOf = [](const Creature* creature) {
        return mapped(creature->rules->entries(), &OwnRules::Entry::id);
    };
    std::map<std::vector<std::uint32_t>, int> sets;
    std::map<std::uint32_t, std::pair<int, double>> weights; // how many have each, and their sum
    for (const Creature* const creature : members) {
        ++sets[idsOf(creature)];
        for (const OwnRules::Entry& entry : creature->rules->entries()) {
            ++weights[entry.id].first;
            weights[entry.id].second += std::min(
                1.0F, entry.rule->weight * creature->phenotype->genome.factorOf(entry.locus));
        }
    }
    const Creature* const typical = std::ranges::max(members, {}, [&](const Creature* creature) {
        const std::vector<std::uint32_t> ids = idsOf(creature);
        return std::pair(sets[ids], sumOf<std::ptrdiff_t>(ids, [&](std::uint32_t id) {
                             return 2 * std::ptrdiff_t{weights[id].first} - std::ssize(members);
                         }));
    });
    RuleBook book = typical->rules->asWeighedBy(typical->phenotype->genome);
    for (std::size_t i = 0; const std::uint32_t id : idsOf(typical)) {
        book.rules[i++].weight =
            static_cast<float>(std::round(1000 * weights[id].second / weights[id].first) / 1000);
    }
    return book;
}

} // namespace morpheme
