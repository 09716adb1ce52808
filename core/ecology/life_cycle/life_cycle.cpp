#include "core/ecology/life_cycle/life_cycle.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/life_cycle/occupancy.h"
#include "core/ecology/life_cycle/remains.h"
#include "core/ecology/world/record_keeping.h"
#include "core/genetics/meiosis.h"
#include "core/genetics/womb.h"

namespace morpheme {
namespace {

// A newborn takes the first free place of some that lie ever further from its mother.
constexpr int birthAttempts = 40;
constexpr float nearestBirth = 6; ///< units from her middle
constexpr float birthStep = 0.7F;

struct Birth {
    std::size_t mother;
    Random random;
    MindRef mindRef;
    PhenotypePtr phenotype;
    std::vector<LetterOrigin> origins;
    OwnRulesPtr rules;
};

OwnRulesPtr rulesOfChild(Genome& genome, Birth& birth, const World& world) {
    const LifeSettings& settings = world.settings();
    const Creature& mother = world.creatures[birth.mother];
    OwnRulesPtr inherited = birth.mindRef.mind == mother.mindRef.mind &&
                                    genome.ruleGenes == mother.phenotype->genome.ruleGenes
                                ? mother.rules
                                : world.rulesFor(genome, birth.mindRef.mind);
    if (settings.mind == MindKind::Crisp ||
        !settings.mutation.strikes(settings.mutation.rule, birth.random)) {
        return inherited;
    }
    mutateRules(genome, *inherited, world.tick + 1, birth.random);
    return world.rulesFor(genome, birth.mindRef.mind);
}

void develop(Birth& birth, const World& world, Simd simd) {
    const LifeSettings& settings = world.settings();
    const Creature& mother = world.creatures[birth.mother];
    const Pregnancy& pregnancy = *mother.pregnancy;
    // A stream of its own, so that a second mind changes nothing else about a run.
    const bool takesAfterFather = Random(birth.random.seed(), "upbringing").chance(0.5F);
    birth.mindRef = takesAfterFather ? pregnancy.mindRef : mother.mindRef;
    const Phenotype* const sire = pregnancy.sirePhenotype.get();
    const OwnRules& likely = birth.mindRef.mind == mother.mindRef.mind
                                 ? *mother.rules
                                 : *world.minds[birth.mindRef.mind];
    const std::vector<std::uint32_t> loci = mapped(likely.entries(), &OwnRules::Entry::locus);
    Offspring child =
        inherit({mother.phenotype->genome, mother.phenotype->model},
                {pregnancy.sire, sire != nullptr ? sire->model : nullptr},
                {world.alphabet, settings.style, settings.mutation, loci, simd}, birth.random);
    if (settings.wombBatches > 0) {
        child.genome.gaits = gestate(child.model, std::array{&std::as_const(child.genome)},
                                     settings.wombBatches, birth.random.seed(), simd)
                                 .gaits;
    }
    birth.rules = rulesOfChild(child.genome, birth, world);
    birth.origins = std::move(child.origins);
    birth.phenotype = std::make_shared<const Phenotype>(
        std::move(child.genome), std::move(child.model), world.alphabet, settings,
        std::initializer_list<const Phenotype*>{mother.phenotype.get(), sire});
}

Occupancy occupancyRound(Vec2 place, const SpatialIndex& neighbours) {
    Occupancy taken;
    neighbours.forEachWithin(
        place, nearestBirth + birthAttempts * birthStep + 2 * neighbours.widestReach(),
        [&](int other) { taken.add(neighbours.letters(other)); });
    return taken;
}

/// Only where it could have walked from its mother, so that no birth crosses a chasm or a pool.
Vec2 birthplace(Creature& mother, const Phenotype& child, const Terrain& terrain,
                const Occupancy& taken) {
    const Obstacles& obstacles = terrain.obstacles();
    const Vec2 here = mother.position();
    const WadingCosts& costs = child.traits.travelCosts;
    for (int attempt = 0; attempt < birthAttempts; ++attempt) {
        const Vec2 place = here + mother.random.heading() *
                                      (nearestBirth + birthStep * static_cast<float>(attempt));
        if (taken.hasRoomFor(child.model->body, {place, mother.motion.pose.rotation}, obstacles) &&
            obstacles.isOpen(place) && terrain.routes().isClear(here, place, costs) &&
            terrain.depthAt(place) <= std::max(costs.safeDepth / 2, terrain.depthAt(here))) {
            return place;
        }
    }
    return obstacles.pushedOut(here + mother.random.heading() * (nearestBirth / 2));
}

Creature childOf(Birth& birth, World& world, Occupancy& taken) {
    constexpr float bodyShare = 0.35F; // of what its mother put by; the rest is its first meal
    Creature& mother = world.creatures[birth.mother];
    const Pregnancy& pregnancy = *mother.pregnancy;
    Creature child =
        newCreature(world, birth.phenotype,
                    childGenotype(*world.map, world.lastId + 1, *mother.genotype,
                                  *pregnancy.sireGenotype, world.settings().mutation.scale),
                    birthplace(mother, *birth.phenotype, world.terrain, taken));
    child.motion.pose.rotation = mother.motion.pose.rotation;
    child.motion.gesture = {.kind = Gesture::Kind::Unfold,
                            .way = mother.position() - child.position()};
    taken.add(child.body(), child.motion.pose);
    child.born = world.tick + 1; // the state of this tick is that before its births
    child.species = mother.species;
    child.side = mother.side;
    child.ancestry = pregnancy.ancestry;
    child.parentage = {
        mother.id,     pregnancy.father,   pregnancy.generation, std::move(birth.origins),
        mother.word(), pregnancy.sire.word};
    child.mindRef = birth.mindRef;
    child.rules = birth.rules;
    const float share = pregnancy.food / static_cast<float>(pregnancy.litter);
    child.flesh = std::min(bodyShare * share, child.traits().flesh);
    child.needs[Need::Hunger] = saturate(1 - (share - child.flesh) / child.traits().stomach);
    child.mind.coffee = mother.mind.coffee;
    child.mind.paper = mother.mind.paper;

    ++mother.children;
    return child;
}

} // namespace

void buryDead(World& world, SpatialIndex& neighbours) {
    ageRemains(world);
    std::vector<Creature>& creatures = world.creatures;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < creatures.size(); ++i) {
        if (neighbours.dueFor(i).burial) {
            noteDeath(world, creatures[i], *creatures[i].death, world.tick + 1);
            leaveRemains(world, creatures[i]);
        } else if (kept++ != i) {
            creatures[kept - 1] = std::move(creatures[i]);
        }
    }
    creatures.resize(kept);
    neighbours.dropBuried();
}

void deliverLitters(World& world, const SpatialIndex& neighbours, Execution execution) {
    const LifeSettings& settings = world.settings();
    std::vector<std::size_t> mothers;
    std::vector<Birth> births;
    for (std::size_t index = 0; index < neighbours.size(); ++index) {
        if (!neighbours.dueFor(index).birth) {
            continue;
        }
        Creature& mother = world.creatures[index];
        mothers.push_back(index);
        for (int i = 0; i < mother.pregnancy->litter; ++i) {
            if (std::ssize(world.creatures) + std::ssize(births) >= world.capacity()) {
                ++world.tally.refused;
            } else {
                births.push_back({index, Random(mother.random.seed(), "birth")});
            }
        }
    }
    execution.workers.forEach(births.size(),
                              [&](std::size_t i) { develop(births[i], world, execution.simd); });
    Occupancy taken;
    for (std::size_t i = 0; i < births.size(); ++i) {
        if (i == 0 || births[i].mother != births[i - 1].mother) {
            taken = occupancyRound(neighbours[births[i].mother].position, neighbours);
        }
        enterNewborn(world, childOf(births[i], world, taken));
        // A lethal genotype is never counted among the living.
        if (const Creature& child = world.creatures.back(); child.lifespan == 0) {
            noteDeath(world, child, Death::Age, child.born);
            world.creatures.pop_back();
        }
    }
    for (const std::size_t index : mothers) {
        world.creatures[index].pregnancy.reset();
        world.creatures[index].recovery = settings.recovery;
    }
    world.tally.births += std::ssize(births);
    world.tally.peak = std::max<std::int64_t>(world.tally.peak, std::ssize(world.creatures));
}

} // namespace morpheme
