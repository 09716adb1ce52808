#include "core/ecology/world/locus_effects.h"

namespace morpheme {
namespace {

/// A name that has gone counts as changed, if a new one stands in its place in a list as long.
template <typename Named>
void followRenaming(std::vector<Named>& old, const std::vector<Named>& now) {
    for (std::size_t i = 0; old.size() == now.size() && i < old.size(); ++i) {
        if (std::ranges::count(now, old[i].name, &Named::name) == 0 &&
            std::ranges::count(old, now[i].name, &Named::name) == 0) {
            old[i].name = now[i].name;
        }
    }
}

GeneticMap renamedAs(GeneticMap old, const GeneticMap& now) {
    followRenaming(old.loci, now.loci);
    for (Locus& locus : old.loci) {
        if (const auto same = findLocus(now.loci, locus.name)) {
            followRenaming(locus.alleles, now.loci[*same].alleles);
        }
    }
    return old;
}

GenotypePtr carriedOver(const Genotype& old, CreatureId id, const GeneticMap& from,
                        const GeneticMap& to) {
    Genotype genotype = founderGenotype(to, id, knownUnder(to.loci, old, from.loci, from.markers));
    for (std::size_t copy = 0; copy < 2; ++copy) {
        genotype.copies[copy].descent = old.copies[copy].descent;
    }
    return std::make_shared<const Genotype>(std::move(genotype));
}

} // namespace

void expressGenotype(Creature& creature, const World& world) {
    const Traits traits =
        multiplied(traitsOf(creature.genes(), creature.word().size(), world.settings(),
                            creature.phenotype->build[Measure::Ink]),
                   factorsOf(*creature.genotype, *world.map));
    if (traits != creature.traits()) {
        auto phenotype = std::make_shared<Phenotype>(*creature.phenotype);
        phenotype->traits = traits;
        creature.phenotype = std::move(phenotype);
    }
}

void applyLoci(World& world) {
    const auto old = std::exchange(world.map, geneticMapOf(*world.scenario));
    const GeneticMap before = renamedAs(*old, *world.map);
    const bool changed = !world.map->hasLayoutOf(*old);
    world.record.lociSince = changed ? world.tick : world.record.lociSince;
    for (Creature& creature : world.creatures) {
        if (changed) {
            creature.genotype = carriedOver(*creature.genotype, creature.id, before, *world.map);
        }
        if (auto& litter = creature.pregnancy; changed && litter) {
            litter->sireGenotype =
                carriedOver(*litter->sireGenotype, litter->father, before, *world.map);
        }
        if (const float had = creature.traits().factors[Trait::Lifespan]; had > 0) {
            creature.lifespan *= factorsOf(*creature.genotype, *world.map)[Trait::Lifespan] / had;
        }
    }
}

void refitGenotypes(Creature& creature, const World& world) {
    const auto refit = [&](GenotypePtr& genotype, CreatureId id) {
        // No copy has the number 0, so such a genotype was left out of an older save.
        if (!genotype || genotype->copies[0].descent[0] == 0 || !fits(*genotype, *world.map)) {
            genotype = std::make_shared<const Genotype>(founderGenotype(*world.map, id));
        }
    };
    refit(creature.genotype, creature.id);
    if (creature.pregnancy) {
        refit(creature.pregnancy->sireGenotype, creature.pregnancy->father);
    }
}

} // namespace morpheme
