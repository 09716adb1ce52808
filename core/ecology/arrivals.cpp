#include "core/ecology/arrivals.h"

#include "core/ecology/heredity.h"

#include <map>

namespace morpheme {
namespace {

Vec2 safePlace(World& world, const Physique& physique, std::optional<Vec2> at, float spread) {
    const Fixtures& fixtures = world.terrain.fixtures();
    const float room = std::min(physique.rig->body.radius, 15.0F);
    const Box inner = fixtures.desk().grown(-room);
    Random& random = world.arrivals;
    Vec2 place;
    for (int attempt = 0; attempt < 60; ++attempt) {
        if (at) {
            const Vec2 way = random.heading();
            place = inner.nearest(*at + way * (spread + static_cast<float>(attempt)) *
                                            std::sqrt(random.uniform()));
        } else {
            place = {random.uniform(inner.low.x, inner.high.x),
                     random.uniform(inner.low.y, inner.high.y)};
        }
        if (fixtures.clearance(place, room) >= room &&
            world.terrain.depthAt(place) < 0.7F * physique.attributes.traveller.safeDepth) {
            break;
        }
    }
    return fixtures.pushedOut(place);
}

Upbringing upbringingOf(const Founders& group, const Scenario& scenario) {
    return {scenario.mindNamed(group.mind),
            1 + static_cast<int>(&group - scenario.founders.data())};
}

} // namespace

Creature newCreature(World& world, PhysiquePtr physique, Vec2 place) {
    Creature creature{.id = ++world.lastId, .physique = std::move(physique)};
    Random& random = creature.random = Random(world.scenario->seed, "creature", creature.id);
    creature.motion = Motion(*creature.physique->rig, {place, random.heading()});
    creature.plan.mark = place;
    creature.female = random.chance(0.5F);
    creature.lifespan = creature.attributes().lifespan * random.uniform(0.8F, 1.2F);
    creature.pedigree.givers.resize(creature.word().size());
    for (float& taste : creature.mind.temperament) {
        taste = 1 + world.settings().temperament * random.uniform(-1, 1);
    }
    if (world.settings().learning) {
        creature.mind.habits.emplace();
    }
    return creature;
}

void addAdults(World& world, std::span<const PhysiquePtr> physiques, int count,
               std::optional<Vec2> at, Upbringing upbringing) {
    const float spread =
        1.3F * physiques.front()->rig->body.radius * std::sqrt(static_cast<float>(count - 1));
    for (int i = 0; i < count; ++i) {
        const PhysiquePtr& physique = physiques[i / 2 % physiques.size()];
        Creature creature = newCreature(world, physique, safePlace(world, *physique, at, spread));
        creature.upbringing = upbringing;
        creature.female = creature.id % 2 == 1;
        creature.flesh = creature.attributes().flesh;
        creature.age =
            creature.attributes().maturity + creature.lifespan * creature.random.uniform(0, 0.3F);
        for (const Need need : {Need::Hunger, Need::Thirst, Need::Tiredness}) {
            creature.needs[need] = creature.random.uniform(0.05F, 0.35F);
        }
        creature.recovery = world.settings().recovery *
                            creature.random.uniform(0.3F, 1); // or all would stand and mate at once
        creature.motion.pose.rotation =
            direction(creature.random.uniform(-0.6F, 0.6F)); // so that it reads
        world.creatures.push_back(std::move(creature));
    }
    world.tally.peak = std::max<std::int64_t>(world.tally.peak, std::ssize(world.creatures));
}

World foundWorld(ScenarioPtr scenario, Engine engine) {
    checkScenario(*scenario);
    World world(std::move(scenario));
    const std::vector<Founders>& founders = world.scenario->founders;
    std::map<Word, std::vector<PhysiquePtr>> stocks;
    for (const Founders& group : founders) {
        std::vector<PhysiquePtr>& stock = stocks[group.word];
        stock.resize(std::clamp<std::size_t>((group.count + 1) / 2,
                                             std::max<std::size_t>(stock.size(), 1),
                                             world.settings().founderBodies));
    }
    std::vector<std::pair<const Word*, PhysiquePtr*>> wanted;
    for (auto& [word, stock] : stocks) {
        for (PhysiquePtr& physique : stock) {
            wanted.emplace_back(&word, &physique);
        }
    }
    engine.workers.forEach(wanted.size(), [&](std::size_t i) {
        *wanted[i].second = develop({*wanted[i].first}, {}, world.alphabet, world.settings(),
                                    Random(world.scenario->seed, "founder", i), engine.simd);
    });
    for (const Founders& group : founders) {
        addAdults(world, stocks.at(group.word), group.count, group.at,
                  upbringingOf(group, *world.scenario));
    }
    world.tally.founders = std::ssize(world.creatures);
    world.tally.genesAtStart = world.meanGenes();
    takeCensus(world.species, world.creatures, world.settings().kinship, 0);
    return world;
}

void admitImmigrants(World& world, Simd simd) {
    const LifeSettings& settings = world.settings();
    const std::vector<Founders>& founders = world.scenario->founders;
    if (settings.immigrants == 0 || founders.empty() ||
        std::ssize(world.creatures) >= settings.limit ||
        !world.arrivals.chance(settings.immigrants * pulseSeconds / 60)) {
        return;
    }
    const Founders& group = founders[world.arrivals.below(founders.size())];
    const Random random(world.arrivals.seed(), "immigrant");
    addAdults(world, std::array{develop({group.word}, {}, world.alphabet, settings, random, simd)},
              1, group.at, upbringingOf(group, *world.scenario));
    ++world.tally.newcomers;
    takeCensus(world.species, world.creatures, settings.kinship, world.tick);
}

} // namespace morpheme
