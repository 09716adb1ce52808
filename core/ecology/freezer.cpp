#include "core/ecology/freezer.h"

#include "core/ecology/scenario_file.h"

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
        sample.creatures.push_back({specimenOf(creature.phenotype->genome, world.alphabet),
                                    mind->second, std::move(genotype)});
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

void bringLoci(Scenario& scenario, const FrozenSample& sample) {
    scenario.markers = std::max(scenario.markers, sample->markers);
    for (const Locus& locus : sample->loci) {
        const auto known = findLocus(scenario.loci, locus.name);
        Locus& own =
            known ? scenario.loci[*known] : scenario.loci.emplace_back(lackedByFounders(locus));
        for (const Allele& allele : locus.alleles) {
            if (!own.alleleNamed(allele.name)) {
                own.alleles.push_back({allele.name, 0});
            }
        }
        if (own.realAlleles() > mostAlleles) {
            throw InputError(
                phrase("more than the limit of %1 alleles", std::to_string(mostAlleles)));
        }
    }
    if (scenario.loci.size() > mostLoci) {
        throw InputError(phrase("more than the limit of %1 loci", std::to_string(mostLoci)));
    }
}

std::string lackedLociText(const Scenario& scenario) {
    constexpr int mostNamed = 5;
    std::string names;
    int count = 0;
    for (const Locus& locus : scenario.loci) {
        const auto absent = locus.alleleNamed(absentAllele);
        if (!absent || locus.alleles[*absent].frequency == 0) {
            continue;
        }
        const auto brings = [&](const Founders* group) {
            return group->sample && findLocus((*group->sample)->loci, locus.name);
        };
        if ((scenario.founders.empty() || !std::ranges::all_of(scenario.groups(), brings)) &&
            ++count <= mostNamed) {
            names += (count == 1 ? "" : ", ") + inQuotes(locus.name);
        }
    }
    return count == 0 ? ""
                      : phrase("only a sample brings %1; those who lack it carry the further "
                               "allele %2, which has no effect",
                               names + (count > mostNamed ? "…" : ""), std::string(absentAllele));
}

std::string bringMind(Scenario& scenario, const NamedMind& mind) {
    // Its namesake first, since two minds may have the same rules in order to mark two lines.
    const int namesake = scenario.mindNamed(mind.name);
    if (scenario.rulesOf(namesake) == mind.rules) {
        return std::string(scenario.mindName(namesake));
    }
    for (int other = 0; other < scenario.mindCount(); ++other) {
        if (scenario.rulesOf(other) == mind.rules) {
            return std::string(scenario.mindName(other));
        }
    }
    std::string name = mind.name;
    for (int number = 1; name == usualMind || scenario.mindNamed(name) != 0; ++number) {
        name = "sample" + std::to_string(number);
    }
    addMind(scenario, name, mind.rules);
    return scenario.minds.back().name;
}

Founders groupFrom(const FrozenSample& sample, Scenario& scenario) {
    bringLoci(scenario, sample);
    Founders group{.word = sample.commonestWord(),
                   .count = static_cast<int>(sample->creatures.size()),
                   .sample = sample};
    for (const NamedMind& mind : sample->minds) {
        group.sampleMinds.push_back(bringMind(scenario, mind));
    }
    return group;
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
