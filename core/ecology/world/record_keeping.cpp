#include "core/ecology/world/record_keeping.h"

#include "core/base/lists.h"
#include "core/ecology/world/effective_size.h"

namespace morpheme {
namespace {

Characters charactersFrom(const Genes& genes, const Genotype& genotype,
                          const TraitFactors& factors) {
    Characters characters{};
    for (const Gene gene : every<Gene>) {
        characters[gene] = genes[gene];
    }
    if (!genotype.copies[0].alleles.empty()) {
        characters[FirstLocus::Allele] =
            static_cast<double>(std::ranges::count(genotype.at(0), 0)) / 2;
    }
    for (const Trait trait : every<Trait>) {
        characters[trait] = factors[trait];
    }
    return characters;
}

/// What a creature really has, in units of about its usual size, or a slope would take its variance
/// for rounding.
double valueOf(Trait trait, const Traits& traits, float lifespan) {
    switch (trait) {
    case Trait::Speed:
        return std::min(1.0F, traits.pace[Medium::Land]);
    case Trait::Sight:
        return traits.sight;
    case Trait::Hunger:
        return double{traits.burn / traits.stomach} * secondsPerMinute;
    case Trait::Thirst:
        return double{traits.thirsting} * secondsPerMinute;
    case Trait::Lifespan:
        return lifespan;
    case Trait::Toughness:
        return traits.toughness;
    case Trait::Visibility:
    case Trait::Ink:
        return traits.factors[trait];
    case Trait::Litter: // drawn anew each time, and only by a mother, so it has no heritability
        break;
    }
    return 0;
}

Characters traitValuesFrom(const Traits& traits, float lifespan) {
    Characters values{};
    for (const Trait trait : every<Trait>) {
        values[trait] = valueOf(trait, traits, lifespan);
    }
    return values;
}

Characters traitValuesOf(const Creature& creature) {
    return traitValuesFrom(creature.traits(), creature.lifespan);
}

Characters midparentOf(Characters his, const Characters& hers) {
    std::ranges::transform(his, hers, his.begin(), [](double a, double b) { return (a + b) / 2; });
    return his;
}

Genes sireGenesOf(const Pregnancy& pregnancy, const World& world) {
    return world.alphabet.genesOf(pregnancy.sire.word, pregnancy.sire.weights);
}

float sireInkOf(const Pregnancy& pregnancy, const World& world) {
    return (pregnancy.sirePhenotype
                ? pregnancy.sirePhenotype->build
                : assemble(pregnancy.sire.word, world.alphabet, pregnancy.sire.layout)
                      .meanShape())[Measure::Ink];
}

void addToKinship(World& world, CreatureId id, CreatureId mother, CreatureId father) {
    std::optional<KinshipMatrix>& kinship = world.record.kinship;
    if (kinship && (world.creatures.size() > mostWithExactKinship ||
                    kinship->size() > 2 * mostWithExactKinship)) {
        kinship.reset();
        world.record.lastExact = id;
        world.record.away.clear();
    }
    if (kinship) {
        kinship->add(id, mother, father);
    }
}

/// The living and the fathers of their litters, with some others, by rising id.
std::vector<CreatureId> parentsToBe(const World& world, std::vector<CreatureId> ids) {
    for (const Creature& creature : world.creatures) {
        ids.push_back(creature.id);
        if (creature.pregnancy) {
            ids.push_back(creature.pregnancy->father);
        }
    }
    std::ranges::sort(ids);
    eraseRepeats(ids);
    return ids;
}

void noteDeparture(World& world, const Creature& creature, std::optional<Death> cause, Tick tick) {
    if (world.departed) {
        LifeRecord& life = world.departed->emplace_back(lifeRecordOf(creature, world));
        life.died = tick;
        life.cause = cause;
        life.killer = cause == Death::Killed ? creature.mind.attacker : 0;
    }
}

void noteStart(World& world) {
    GeneticRecord& record = world.record;
    if (record.firstKinship == 0 && !world.creatures.empty()) {
        record.firstKinship = meanKinship(world);
        record.firstGeneration = meanGeneration(pointersTo(world.creatures));
        record.price.begin();
    }
}

/// Another word takes the lead once it has twice the bearers, or two that are level would count as
/// replacing each other again and again.
void noteLeadingWord(World& world) {
    const auto leaders = std::ranges::count(world.creatures, world.leadingWord, &Creature::word);
    if (3 * leaders > std::ssize(world.creatures) || world.creatures.empty()) {
        return;
    }
    std::map<std::u32string_view, int> bearers;
    for (const Creature& creature : world.creatures) {
        ++bearers[creature.word()];
    }
    const auto& [word, count] =
        *std::ranges::max_element(bearers, {}, [](const auto& entry) { return entry.second; });
    if (count >= 2 * leaders) {
        world.tally.replacements += world.leadingWord.empty() ? 0 : 1;
        world.leadingWord = word;
    }
}

} // namespace

void enterNewcomer(World& world, Creature creature) {
    world.creatures.push_back(std::move(creature));
    addToKinship(world, world.creatures.back().id, 0, 0);
}

void enterNewborn(World& world, Creature child) {
    const Creature& mother = *world.find(child.parentage.mother);
    const Pregnancy& pregnancy = *mother.pregnancy;
    const Genes genes = sireGenesOf(pregnancy, world);
    const TraitFactors factors = factorsOf(*pregnancy.sireGenotype, *world.map);
    world.record.price.noteBirth(
        child.species,
        midparentOf(charactersFrom(genes, *pregnancy.sireGenotype, factors), charactersOf(mother)),
        charactersOf(child));
    const Traits his = multiplied(
        traitsOf(genes, pregnancy.sire.word.size(), world.settings(), sireInkOf(pregnancy, world)),
        factors);
    const float lifespan = pregnancy.sireLifespan > 0 ? pregnancy.sireLifespan : his.lifespan;
    world.record.traits.noteBirth(
        child.species, midparentOf(traitValuesFrom(his, lifespan), traitValuesOf(mother)),
        traitValuesOf(child));
    if (const Creature* const father = world.find(pregnancy.father)) {
        noteGeneFlow(world, father->species, child.species);
    }
    child.inbreeding = world.record.kinship
                           ? world.record.kinship->between(mother.id, pregnancy.father)
                           : estimatedInbreeding(*child.genotype);
    const Creature& entered = world.creatures.emplace_back(std::move(child));
    addToKinship(world, entered.id, entered.parentage.mother, entered.parentage.father);
}

void noteRelease(World& world, const Word& word, std::size_t count) {
    std::vector<std::string>& words = world.record.releasedWords;
    std::size_t index = std::ranges::find(words, spelling(word)) - words.begin();
    if (index >= mostReleasedWords) {
        std::uint64_t lasting = 0;
        for (const Creature& creature : world.creatures) {
            lasting |= creature.ancestry.releases |
                       (creature.pregnancy ? creature.pregnancy->ancestry.releases : 0);
        }
        index = std::countr_one(lasting);
    }
    if (index < mostReleasedWords) {
        words.resize(std::max(words.size(), index + 1));
        words[index] = spelling(word);
        for (Creature& creature : std::span(world.creatures).last(count)) {
            creature.ancestry.releases = std::uint64_t{1} << index;
        }
        if (Species& species = world.species[world.creatures.back().species - 1];
            species.began == world.tick && std::cmp_equal(species.members, count)) {
            species.release = static_cast<int>(index);
        }
    }
}

void noteDeath(World& world, const Creature& creature, Death cause, Tick tick) {
    ++world.tally.deaths[cause];
    world.record.price.noteDeath(creature.species, charactersOf(creature));
    world.record.traits.noteDeath(creature.species, traitValuesOf(creature));
    noteDeparture(world, creature, cause, tick);
}

void noteRemoval(World& world, const Creature& creature) {
    noteDeparture(world, creature, std::nullopt, world.tick);
    if (world.record.kinship) {
        world.record.away.push_back(creature.id);
        if (creature.pregnancy) {
            world.record.away.push_back(creature.pregnancy->father);
        }
    }
}

void noteReturn(World& world, const Creature& creature) {
    std::vector<CreatureId>& away = world.record.away;
    for (const CreatureId id : {creature.id, creature.pregnancy ? creature.pregnancy->father : 0}) {
        if (const auto found = std::ranges::find(away, id); found != away.end()) {
            away.erase(found);
        }
    }
}

void countTheLiving(World& world) {
    world.record.price.clearCounts();
    world.record.traits.clearCounts();
    for (const Creature& creature : world.creatures) {
        world.record.price.count(creature.species, charactersOf(creature));
        world.record.traits.count(creature.species, traitValuesOf(creature));
    }
}

void takeCensus(World& world) {
    auto before = mapped(world.creatures, &Creature::species);
    takeCensus(world.species, world.creatures, world.settings().kinship, world.tick);
    updateSpeciesStarts(world, before);
    noteLeadingWord(world);
    countTheLiving(world);
    if (world.record.kinship) {
        world.record.kinship->keepOnly(parentsToBe(world, world.record.away));
    }
}

void censusAfterMigration(World& world) {
    takeCensus(world);
    noteStart(world);
    world.record.price.noteMigration();
}

void beginRecord(World& world) {
    world.record = {world.tick, world.tick, world.tick, KinshipMatrix()};
    for (const CreatureId id : parentsToBe(world, {})) {
        addToKinship(world, id, 0, 0);
    }
    world.departed.emplace();
    for (Creature& creature : world.creatures) {
        creature.born = world.tick;
        // The pedigree needs a row for each father who died before it began.
        if (const auto& litter = creature.pregnancy; litter && !world.find(litter->father)) {
            world.departed->push_back({.id = litter->father,
                                       .born = world.tick,
                                       .died = world.tick,
                                       .species = creature.species,
                                       .word = litter->sire.word,
                                       .genes = sireGenesOf(*litter, world),
                                       .place = creature.position()});
        }
    }
    countTheLiving(world);
    noteStart(world);
}

void completeRecord(World& world) {
    GeneticRecord& record = world.record;
    record.starts.emplace();
    // Otherwise each species is measured from the next census.
    if (world.species.size() == 1 && world.tally.newcomers == 0 && record.firstKinship > 0) {
        record.starts->push_back({1, record.firstKinship, record.firstGeneration});
    }
    countTheLiving(world);
}

LifeRecord lifeRecordOf(const Creature& creature, const World& world) {
    const bool founder = creature.born <= world.record.since;
    LifeRecord life{.id = creature.id,
                    .mother = founder ? 0 : creature.parentage.mother,
                    .father = founder ? 0 : creature.parentage.father,
                    .born = creature.born,
                    .female = creature.female,
                    .species = creature.species,
                    .generation = creature.parentage.generation,
                    .inbreeding = creature.inbreeding,
                    .word = creature.word(),
                    .genes = creature.genes(),
                    .place = creature.position(),
                    .releases = creature.ancestry.releases,
                    .meanGeneration = creature.meanGeneration()};
    life.alleles.reserve(world.map->loci.size());
    for (std::size_t locus = 0; locus < world.map->loci.size(); ++locus) {
        life.alleles.push_back(creature.genotype->at(locus));
    }
    return life;
}

Characters charactersOf(const Creature& creature) {
    return charactersFrom(creature.genes(), *creature.genotype, creature.traits().factors);
}

std::optional<double> heritabilityOf(const World& world, Character character) {
    return (character.as<Trait>() ? world.record.traits : world.record.price)
        .heritability(character);
}

bool isInbreedingEstimated(const LifeRecord& life, const World& world) {
    return !world.record.kinship && life.mother != 0 && life.id > world.record.lastExact;
}

std::vector<const Genotype*> genotypesOf(std::span<const Creature> creatures) {
    return genotypesOf(pointersTo(creatures));
}

std::vector<const Genotype*> genotypesOf(Members members) {
    return mapped(members, [](const Creature* creature) { return creature->genotype.get(); });
}

double meanKinship(const World& world) {
    return meanKinship(world, pointersTo(world.creatures));
}

double meanKinship(const World& world, Members members) {
    if (!world.record.kinship) {
        return estimatedMeanKinship(genotypesOf(members));
    }
    auto ids = mapped(members, &Creature::id);
    return world.record.kinship->meanAmong(ids);
}

double meanGeneration(Members members) {
    const auto sum = sumOf<double>(
        members, [&](const Creature* const creature) { return creature->meanGeneration(); });
    return sum / static_cast<double>(members.size());
}

} // namespace morpheme
