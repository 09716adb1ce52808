#include "core/ecology/arrivals.h"

#include <map>

namespace morpheme {
namespace {

constexpr int placingAttempts = 60;     ///< then it takes the last place, safe or not
constexpr float safeDepthMargin = 0.7F; ///< of the depth that drowns it: room for its first steps
constexpr float herdSpacing = 1.3F;     ///< body radii, so that a group starts without overlaps
constexpr float lifespanSpread = 0.2F;  ///< either way, or a generation would die all at once

// Adults start out of step with each other, or all would eat, mate and die together.
constexpr float oldestStart = 0.3F; ///< of a lifespan, past maturity
constexpr float leastStartingNeed = 0.05F;
constexpr float mostStartingNeed = 0.35F;
constexpr float leastStartingRecovery = 0.3F; ///< of a mother's
constexpr float mostStartingTilt = 0.6F;      ///< radians, so that the word can be read

Vec2 safePlace(World& world, const Phenotype& phenotype, std::optional<Vec2> at, float spread) {
    const Obstacles& obstacles = world.terrain.obstacles();
    const float room = std::min(phenotype.model->body.radius, mostElbowRoom);
    const Box inner = obstacles.desk().grown(-room);
    Random& random = world.arrivals;
    Vec2 place;
    for (int attempt = 0; attempt < placingAttempts; ++attempt) {
        if (at) {
            const Vec2 way = random.heading();
            place = inner.nearest(*at + way * (spread + static_cast<float>(attempt)) *
                                            std::sqrt(random.uniform()));
        } else {
            place = {random.uniform(inner.low.x, inner.high.x),
                     random.uniform(inner.low.y, inner.high.y)};
        }
        if (obstacles.clearance(place, room) >= room &&
            world.terrain.depthAt(place) <
                safeDepthMargin * phenotype.traits.travelCosts.safeDepth) {
            break;
        }
    }
    return obstacles.pushedOut(place);
}

MindRef mindRefOf(const Founders& group, const Scenario& scenario) {
    return {scenario.mindNamed(group.mind),
            1 + static_cast<int>(&group - scenario.founders.data())};
}

} // namespace

Creature newCreature(World& world, PhenotypePtr phenotype, Vec2 place) {
    Creature creature{.id = ++world.lastId, .phenotype = std::move(phenotype)};
    Random& random = creature.random = Random(world.scenario->seed, "creature", creature.id);
    creature.motion = Motion(*creature.phenotype->model, {place, random.heading()});
    creature.navigation.mark = place;
    creature.female = random.chance(0.5F);
    creature.lifespan =
        creature.traits().lifespan * random.uniform(1 - lifespanSpread, 1 + lifespanSpread);
    creature.parentage.origins.resize(creature.word().size());
    for (float& taste : creature.mind.temperament) {
        taste = 1 + world.settings().temperament * random.uniform(-1, 1);
    }
    if (world.settings().learning) {
        creature.mind.habits.emplace();
    }
    return creature;
}

void addAdults(World& world, std::span<const PhenotypePtr> phenotypes, int count,
               std::optional<Vec2> at, MindRef mindRef) {
    const float spread = herdSpacing * phenotypes.front()->model->body.radius *
                         std::sqrt(static_cast<float>(count - 1));
    for (int i = 0; i < count; ++i) {
        const PhenotypePtr& phenotype = phenotypes[i / 2 % phenotypes.size()];
        Creature creature = newCreature(world, phenotype, safePlace(world, *phenotype, at, spread));
        creature.mindRef = mindRef;
        creature.female = creature.id % 2 == 1;
        creature.flesh = creature.traits().flesh;
        creature.age = creature.traits().maturity +
                       creature.lifespan * creature.random.uniform(0, oldestStart);
        for (const Need need : {Need::Hunger, Need::Thirst, Need::Tiredness}) {
            creature.needs[need] = creature.random.uniform(leastStartingNeed, mostStartingNeed);
        }
        creature.recovery =
            world.settings().recovery * creature.random.uniform(leastStartingRecovery, 1);
        creature.motion.pose.rotation =
            direction(creature.random.uniform(-mostStartingTilt, mostStartingTilt));
        world.creatures.push_back(std::move(creature));
    }
    world.tally.peak = std::max<std::int64_t>(world.tally.peak, std::ssize(world.creatures));
}

World foundWorld(ScenarioPtr scenario, Execution execution) {
    checkScenario(*scenario);
    World world(std::move(scenario));
    const std::vector<Founders>& founders = world.scenario->founders;
    std::map<Word, std::vector<PhenotypePtr>> stocks;
    for (const Founders& group : founders) {
        std::vector<PhenotypePtr>& stock = stocks[group.word];
        stock.resize(std::clamp<std::size_t>((group.count + 1) / 2,
                                             std::max<std::size_t>(stock.size(), 1),
                                             world.settings().founderBodies));
    }
    std::vector<std::pair<const Word*, PhenotypePtr*>> wanted;
    for (auto& [word, stock] : stocks) {
        for (PhenotypePtr& phenotype : stock) {
            wanted.emplace_back(&word, &phenotype);
        }
    }
    execution.workers.forEach(wanted.size(), [&](std::size_t i) {
        *wanted[i].second = develop({*wanted[i].first}, {}, world.alphabet, world.settings(),
                                    Random(world.scenario->seed, "founder", i), execution.simd);
    });
    for (const Founders& group : founders) {
        addAdults(world, stocks.at(group.word), group.count, group.at,
                  mindRefOf(group, *world.scenario));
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
        !world.arrivals.chance(settings.immigrants * pulseSeconds / secondsPerMinute)) {
        return;
    }
    const Founders& group = founders[world.arrivals.below(founders.size())];
    const Random random(world.arrivals.seed(), "immigrant");
    addAdults(world, std::array{develop({group.word}, {}, world.alphabet, settings, random, simd)},
              1, group.at, mindRefOf(group, *world.scenario));
    ++world.tally.newcomers;
    takeCensus(world.species, world.creatures, settings.kinship, world.tick);
}

} // namespace morpheme
