#include "core/ecology/life_cycle.h"

#include "core/ecology/arrivals.h"
#include "core/ecology/heredity.h"

namespace morpheme {
namespace {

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
    PhysiquePtr physique;
};

Creature childOf(const Birth& birth, World& world) {
    constexpr float bodyShare = 0.35F; // of what its mother put by; the rest is its first meal
    Creature& mother = world.creatures[birth.mother];
    const Pregnancy& pregnancy = *mother.pregnancy;
    const Vec2 beside = mother.position() + mother.random.heading() * 4;
    Creature child = newCreature(world, birth.physique, world.terrain.fixtures().pushedOut(beside));
    child.species = mother.species;
    child.pedigree = {
        mother.id,     pregnancy.father,   pregnancy.generation, birth.inheritance.givers,
        mother.word(), pregnancy.sire.word};
    // A stream of its own, so that a second mind changes nothing else about a run.
    const bool takesAfterFather = Random(world.scenario->seed, "upbringing", child.id).chance(0.5F);
    child.upbringing = takesAfterFather ? pregnancy.upbringing : mother.upbringing;
    const float share = pregnancy.food / static_cast<float>(pregnancy.litter);
    child.flesh = std::min(bodyShare * share, child.attributes().flesh);
    child.needs[Need::Hunger] = saturate(1 - (share - child.flesh) / child.attributes().stomach);
    child.mind.coffee = mother.mind.coffee;
    child.mind.paper = mother.mind.paper;
    child.plan.squeezing = 2;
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

void deliverLitters(World& world, Engine engine) {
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
            Inheritance inheritance = inherit(mother.physique->blueprint, mother.pregnancy->sire,
                                              world.alphabet, settings, random);
            births.push_back({index, std::move(inheritance), random});
        }
    }
    engine.workers.forEach(births.size(), [&](std::size_t i) {
        const Creature& mother = world.creatures[births[i].mother];
        const std::array parents{&mother.physique->blueprint, &mother.pregnancy->sire};
        births[i].physique = develop(births[i].inheritance, parents, world.alphabet, settings,
                                     births[i].random, engine.simd);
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
