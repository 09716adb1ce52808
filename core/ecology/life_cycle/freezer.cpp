#include "core/ecology/life_cycle/freezer.h"

#include "core/ecology/scenario/scenario_file.h"

#include <numeric>

namespace morpheme {
namespace {

FrozenSample freezeSome(const World& world, Members members, const std::string& name,
                        std::size_t count) {
    const Scenario& scenario = *world.scenario;
    FrozenSample::Contents sample{name, scenario.loci, scenario.markers};
    std::map<int, int> minds;
    for (std::size_t i = 0; i < count; ++i) {
        const Creature& creature = *members[i * members.size() / count];
        const int own = creature.mindRef.mind;
        const auto [mind, isNew] = minds.try_emplace(own, static_cast<int>(minds.size()));
        if (isNew) {
            sample.minds.push_back({std::string(scenario.mindName(own)), scenario.rulesOf(own)});
        }
        Genotype genotype = *creature.genotype;
        for (Gamete& gamete : genotype.copies) {
            gamete = {gamete.alleles, gamete.markers};
        }
        sample.creatures.push_back(
            {specimenOf(withRulesToGo(creature.phenotype->genome, scenario.rulesOf(own)),
                        world.alphabet),
             mind->second, std::move(genotype),
             creature.sickness.typo ? creature.sickness.typo->text : Word()});
    }
    return FrozenSample(std::move(sample));
}

} // namespace

FrozenSample freeze(const World& world) {
    return freeze(world, pointersTo(world.creatures), world.scenario->name);
}

FrozenSample freeze(const World& world, Members members, const std::string& name) {
    constexpr std::size_t mostFrozen = 10'000;
    if (members.empty()) {
        throw InputError(phrase("nobody is alive, so there is no sample to freeze"));
    }
    FrozenSample sample = freezeSome(world, members, name, std::min(members.size(), mostFrozen));
    while (sample.text().size() > largestSampleText) {
        sample = freezeSome(world, members, name, sample->creatures.size() * 2 / 3);
    }
    return sample;
}

FrozenSample sampleOfOne(const Specimen& specimen, const RuleBook& rules) {
    return FrozenSample({.name = spelling(specimen.genome.word),
                         .minds = {{std::string(usualMind), rules}},
                         .creatures = {{specimen}}});
}

Scenario deskFor(const FrozenSample& sample) {
    constexpr int mostThawed = 400; // the desk feeds fewer
    Scenario scenario = shippedScenario("default");
    scenario.name = sample->name;
    scenario.watch.clear();
    scenario.founders = {groupFrom(sample, scenario)};

    scenario.founders.front().count = std::min(scenario.founders.front().count, mostThawed);
    return scenario;
}

std::vector<Newcomer> thaw(World& world, const Founders& group, int count, MindRef usual) {
    const FrozenSample& sample = *group.sample;
    std::vector<std::size_t> order(sample->creatures.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<Newcomer> thawed;
    thawed.reserve(count);
    for (std::size_t i = 0; std::cmp_less(i, count); ++i) {
        if (i >= order.size()) {
            thawed.push_back(thawed[i - order.size()]);
            continue;
        }
        std::swap(order[i], order[i + world.arrivals.below(order.size() - i)]);
        const FrozenCreature& frozen = sample->creatures[order[i]];
        Genome genome = adopt(frozen.specimen, world.alphabet);
        const bool ownMind = group.mind.empty() && !group.sampleMinds.empty();
        thawed.push_back(
            {makePhenotype(std::move(genome), world.alphabet, world.settings()),
             ownMind ? MindRef{world.scenario->mindNamed(group.sampleMinds[frozen.mind])} : usual,
             knownUnder(world.map->loci, frozen.genotype, sample->loci, sample->markers)});
    }
    return thawed;
}

} // namespace morpheme
