#include "core/ecology/life_cycle.h"

#include "core/ecology/arrivals.h"

namespace morpheme {
namespace {

constexpr float birthDistance = 4;         ///< units from the middle of its mother
constexpr float newbornSqueezeSeconds = 2; ///< to get out from under her without being flung

Carcass carcassOf(const Creature& creature, const LifeSettings& settings) {
    const float meat = settings.carcassYield * creature.flesh;
    Carcass carcass{creature.position(), {}, meat, meat};
    for (const Spring& stroke : creature.body().strokes) {
        carcass.strokes.push_back(creature.motion.shown(stroke.a));
        carcass.strokes.push_back(creature.motion.shown(stroke.b));
    }
    return carcass;
}

struct Birth {
    std::size_t mother;
    Inheritance inheritance;
    Random random;
    PhenotypePtr phenotype;
};

Creature childOf(const Birth& birth, World& world) {
    constexpr float bodyShare = 0.35F; // of what its mother put by; the rest is its first meal
    Creature& mother = world.creatures[birth.mother];
    const Pregnancy& pregnancy = *mother.pregnancy;
    const Vec2 beside = mother.position() + mother.random.heading() * birthDistance;
    Creature child =
        newCreature(world, birth.phenotype, world.terrain.obstacles().pushedOut(beside));
    child.species = mother.species;
    child.parentage = {
        mother.id,     pregnancy.father,   pregnancy.generation, birth.inheritance.origins,
        mother.word(), pregnancy.sire.word};
    // A stream of its own, so that a second mind changes nothing else about a run.
    const bool takesAfterFather = Random(world.scenario->seed, "upbringing", child.id).chance(0.5F);
    child.mindRef = takesAfterFather ? pregnancy.mindRef : mother.mindRef;
    const float share = pregnancy.food / static_cast<float>(pregnancy.litter);
    child.flesh = std::min(bodyShare * share, child.traits().flesh);
    child.needs[Need::Hunger] = saturate(1 - (share - child.flesh) / child.traits().stomach);
    child.mind.coffee = mother.mind.coffee;
    child.mind.paper = mother.mind.paper;
    child.navigation.squeezing = newbornSqueezeSeconds;
    ++mother.children;
    return child;
}

} // namespace

void buryDead(World& world) {
    for (Carcass& carcass : world.carcasses) {
        carcass.meat -= carcass.fresh * pulseSeconds / world.settings().carcassSeconds;
    }
    for (const Creature& creature : world.creatures) {
        if (creature.death) {
            ++world.tally.deaths[*creature.death];
            world.carcasses.push_back(carcassOf(creature, world.settings()));
        }
    }
    std::erase_if(world.carcasses, [](const Carcass& carcass) { return carcass.meat <= 0; });
    std::erase_if(world.creatures,
                  [](const Creature& creature) { return creature.death.has_value(); });
}

void deliverLitters(World& world, Execution execution) {
    const LifeSettings& settings = world.settings();
    std::vector<std::size_t> mothers;
    std::vector<Birth> births;
    for (std::size_t index = 0; index < world.creatures.size(); ++index) {
        Creature& mother = world.creatures[index];
        if (!mother.pregnancy || mother.needs[Need::Sex] > 0) {
            continue;
        }
        mothers.push_back(index);
        for (int i = 0; i < mother.pregnancy->litter; ++i) {
            if (std::ssize(world.creatures) + std::ssize(births) >= settings.limit) {
                ++world.tally.refused;
                continue;
            }
            Random random(mother.random.seed(), "birth");
            Inheritance inheritance =
                inherit(mother.phenotype->genome, mother.pregnancy->sire, world.alphabet,
                        {settings.changeRate, settings.addRate, settings.dropRate}, random);
            births.push_back({index, std::move(inheritance), random});
        }
    }
    execution.workers.forEach(births.size(), [&](std::size_t i) {
        const Creature& mother = world.creatures[births[i].mother];
        const std::array parents{&mother.phenotype->genome, &mother.pregnancy->sire};
        births[i].phenotype = develop(births[i].inheritance, parents, world.alphabet, settings,
                                      births[i].random, execution.simd);
    });
    for (const Birth& birth : births) {
        world.creatures.push_back(childOf(birth, world));
    }
    for (const std::size_t index : mothers) {
        world.creatures[index].pregnancy.reset();
        world.creatures[index].recovery = settings.recovery;
    }
    world.tally.births += std::ssize(births);
    world.tally.peak = std::max<std::int64_t>(world.tally.peak, std::ssize(world.creatures));
}

} // namespace morpheme
