#include "core/ecology/life_cycle/arrivals.h"

#include "core/base/archive.h"
#include "core/ecology/life_cycle/events.h"
#include "core/ecology/life_cycle/freezer.h"
#include "core/ecology/life_cycle/occupancy.h"
#include "core/ecology/world/locus_effects.h"
#include "core/ecology/world/record_keeping.h"
#include "core/genetics/womb.h"

#include <map>

namespace morpheme {
namespace {

constexpr int placingAttempts = 60;     ///< then it takes a crowded place, or else any
constexpr float safeDepthMargin = 0.7F; ///< of the depth that drowns it: room for its first steps
constexpr float herdSpacing = 1.3F;     ///< body radii, so that a group starts without overlaps
constexpr float lifespanSpread = 0.2F;  ///< either way, or a generation would die all at once

// Adults start out of step with each other, or all would eat, mate and die together.
constexpr float oldestStart = 0.3F; ///< of a lifespan, past maturity
constexpr float leastStartingNeed = 0.05F;
constexpr float mostStartingNeed = 0.35F;
constexpr float leastStartingRecovery = 0.3F; ///< of a mother's
constexpr float mostStartingTilt = 0.6F;      ///< radians, so that the word can be read

/// `rotation` is that which the body will have.
Vec2 safePlace(World& world, const Phenotype& phenotype, Vec2 rotation, std::optional<Vec2> at,
               float spread, const Occupancy& taken) {
    const Obstacles& obstacles = world.terrain.obstacles();
    const float room = std::min(phenotype.model->body.radius, mostElbowRoom);
    const Box inner = obstacles.desk().grown(-room);
    Random& random = world.arrivals;
    Vec2 place;
    std::optional<Vec2> crowded; // but safe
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
            if (taken.hasRoomFor(phenotype.model->body, {place, rotation}, obstacles)) {
                return place;
            }
            crowded = place;
        }
    }
    return obstacles.pushedOut(crowded.value_or(place));
}

MindRef mindRefOf(const Founders& group, const Scenario& scenario) {
    return {scenario.mindOf(group), 1 + static_cast<int>(&group - scenario.founders.data())};
}

/// Each body is had by a female and a male.
std::size_t bodiesFor(int count, const LifeSettings& settings) {
    return std::clamp((count + 1) / 2, 1, settings.founderBodies);
}

/// `bodies` is called only for a group that has no sample.
template <typename Bodies>
std::vector<Newcomer> membersOf(World& world, const Founders& group, int count, MindRef mindRef,
                                Bodies bodies) {
    std::vector<Newcomer> members;
    if (group.sample) {
        members = thaw(world, group, count, mindRef);
    } else {
        const std::vector<PhenotypePtr> stock = bodies();
        for (int i = 0; i < count; ++i) {
            members.push_back({stock[i / 2 % stock.size()], mindRef});
        }
    }
    for (const GivenGenotype& given : group.genotypes) {
        const auto [locus, alleles] = resolve(given, *world.scenario);
        for (Newcomer& member : members) {
            member.alleles.loci.resize(world.map->loci.size());
            member.alleles.loci[locus] = alleles;
        }
    }
    for (Newcomer& member : members) {
        member.side = group.side;
    }
    return members;
}

/// Its seed does not depend on when it is released, so teaching it again would give the same.
const Genome& taughtGenome(World& world, const Word& word, Execution execution) {
    const BodyStyle& style = world.settings().style;
    const std::uint64_t seed =
        Random(world.scenario->seed, "release", Hash().add(word).value()).seed();
    std::string key = pack(seed, word, static_cast<int>(style.joining),
                           static_cast<int>(style.form), style.bodySize);
    for (const char32_t letter : word) {
        key += pack(world.alphabet.glyph(letter));
    }
    auto known = world.taught.find(key);
    if (known == world.taught.end()) {
        const IncubatorResult result =
            incubate(word, world.alphabet, {.style = style}, seed, execution);
        known =
            world.taught.emplace(key, genomeOf(result.champion, Medium::Land, seed, execution.simd))
                .first;
    }
    return known->second;
}

void placeAdults(World& world, std::span<const Newcomer> adults, std::optional<Vec2> at,
                 Occupancy& taken) {
    for (const auto& [phenotype, mindRef, alleles, side] : adults) {
        const float spread = herdSpacing * adults.front().phenotype->model->body.radius *
                             std::sqrt(static_cast<float>(adults.size() - 1));
        const Vec2 rotation =
            direction(world.arrivals.uniform(-mostStartingTilt, mostStartingTilt));
        Creature creature =
            newCreature(world, phenotype, founderGenotype(*world.map, world.lastId + 1, alleles),
                        safePlace(world, *phenotype, rotation, at, spread, taken));
        creature.mindRef = mindRef;
        creature.rules = world.rulesFor(phenotype->genome, mindRef.mind);
        creature.side = static_cast<std::uint8_t>(side);
        creature.female = creature.id % 2 == 1;
        creature.flesh = creature.traits().flesh;
        creature.age = creature.traits().maturity +
                       creature.lifespan * creature.random.uniform(0, oldestStart);
        for (const Need need : {Need::Hunger, Need::Thirst, Need::Tiredness}) {
            creature.needs[need] = creature.random.uniform(leastStartingNeed, mostStartingNeed);
        }
        creature.recovery =
            world.settings().recovery * creature.random.uniform(leastStartingRecovery, 1);
        creature.reserves = world.settings().reserves * creature.random.uniform();
        creature.motion.pose.rotation = rotation;
        taken.add(creature.body(), creature.motion.pose);
        enterNewcomer(world, std::move(creature));
    }
    world.tally.peak = std::max<std::int64_t>(world.tally.peak, std::ssize(world.creatures));
}

} // namespace

Creature newCreature(World& world, PhenotypePtr phenotype, Genotype genotype, Vec2 place) {
    Creature creature{.id = ++world.lastId,
                      .phenotype = std::move(phenotype),
                      .genotype = std::make_shared<const Genotype>(std::move(genotype)),
                      .born = world.tick};
    expressGenotype(creature, world);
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

void addNewcomers(World& world, std::span<const Newcomer> newcomers, std::optional<Vec2> at) {
    Occupancy taken(world.creatures);
    placeAdults(world, newcomers, at, taken);
    world.tally.newcomers += std::ssize(newcomers);
    censusAfterMigration(world);
}

void releaseGroup(World& world, const Founders& group, Execution execution) {
    const int room = std::max(0, world.capacity() - static_cast<int>(world.creatures.size()));
    const int count = std::min(group.count, room);
    world.tally.leftOut += group.count - count;
    if (count == 0) {
        return;
    }
    const auto taught = [&] {
        return std::vector{makePhenotype(taughtGenome(world, group.word, execution), world.alphabet,
                                         world.settings())};
    };
    addNewcomers(world, membersOf(world, group, count, {world.scenario->mindOf(group)}, taught),
                 group.at);
    noteRelease(world, group.word, count);
}

World foundWorld(ScenarioPtr scenario, Execution execution) {
    checkScenario(*scenario);
    World world(std::move(scenario));
    const std::vector<Founders>& founders = world.scenario->founders;
    std::map<Word, std::vector<PhenotypePtr>> stocks;
    for (const Founders& group : founders) {
        if (!group.sample) {
            std::vector<PhenotypePtr>& stock = stocks[group.word];
            stock.resize(std::max(stock.size(), bodiesFor(group.count, world.settings())));
        }
    }
    std::vector<std::pair<const Word*, PhenotypePtr*>> wanted;
    for (auto& [word, stock] : stocks) {
        for (PhenotypePtr& phenotype : stock) {
            wanted.emplace_back(&word, &phenotype);
        }
    }
    execution.workers.forEach(wanted.size(), [&](std::size_t i) {
        *wanted[i].second = makeFounder(*wanted[i].first, world.alphabet, world.settings(),
                                        Random(world.scenario->seed, "founder", i), execution.simd);
    });
    Occupancy taken;
    for (const Founders& group : founders) {
        placeAdults(world,
                    membersOf(world, group, group.count, mindRefOf(group, *world.scenario),
                              [&] { return stocks.at(group.word); }),
                    group.at, taken);
    }
    world.tally.founders = std::ssize(world.creatures);
    world.tally.genesAtStart = world.meanGenes();
    censusAfterMigration(world);
    world.departed.emplace(); // for the pedigree, if the first event is a bottleneck
    runEvents(world, execution);
    if (world.departed->empty()) {
        world.departed.reset();
    }
    return world;
}

void admitImmigrants(World& world, Simd simd) {
    const LifeSettings& settings = world.settings();
    const std::vector<Founders>& founders = world.scenario->founders;
    if (settings.immigrants == 0 || founders.empty() ||
        std::ssize(world.creatures) >= world.capacity() ||
        !world.arrivals.chance(settings.immigrants * pulseSeconds / secondsPerMinute)) {
        return;
    }
    const Founders& group = founders[world.arrivals.below(founders.size())];
    const auto grown = [&] {
        const Random random(world.arrivals.seed(), "immigrant");
        return std::vector{makeFounder(group.word, world.alphabet, settings, random, simd)};
    };
    addNewcomers(world, membersOf(world, group, 1, mindRefOf(group, *world.scenario), grown),
                 group.at);
    ++world.creatures.back().born; // it comes in the course of this tick, as a newborn does
}

} // namespace morpheme
