#include "core/ecology/scenario_revision.h"

#include "core/ecology/scenario_file.h"
#include "core/files/yaml_reader.h"

namespace morpheme {
namespace {

constexpr int leastRelearning = 8; ///< batches in the womb, for a body whose letters have changed

/// Visits each creature's genome, and that of the father of its litter.
template <typename Visit>
void forEachGenome(const World& world, Visit visit) {
    for (const Creature& creature : world.creatures) {
        visit(creature.phenotype->genome, creature.id);
        if (creature.pregnancy) {
            visit(creature.pregnancy->sire, creature.id);
        }
    }
}

/// The scenario's letters, and those others that newcomers brought or that the living still bear.
Alphabet alphabetAfter(const World& world, const Scenario& scenario) {
    Alphabet alphabet = scenario.alphabet;
    const auto keep = [&](char32_t letter) {
        if (!alphabet.has(letter)) {
            alphabet.define(letter, world.alphabet.glyph(letter));
        }
    };
    for (const char32_t letter : world.alphabet.letters()) {
        if (!world.scenario->alphabet.has(letter)) {
            keep(letter);
        }
    }
    forEachGenome(world, [&](const Genome& genome, CreatureId /*id*/) {
        std::ranges::for_each(genome.word, keep);
    });
    return alphabet;
}

PhenotypePtr regrown(Genome old, const Alphabet& alphabet, LifeSettings settings, Random random,
                     Simd simd) {
    const Inheritance inheritance{
        std::exchange(old.word, {}), // with no word, only its waves are passed on
        {},
        {old.layout.joins.begin(), old.layout.joins.end()},
        old.layout.bodySize};
    settings.wombBatches = std::max(settings.wombBatches, leastRelearning);
    return develop(inheritance, std::array{&std::as_const(old)}, alphabet, settings, random, simd);
}

/// Like founders, the bearers of one word share a few new bodies: a crowd would take minutes
/// otherwise.
void rebuildBodies(World& world, const Alphabet& before, Execution execution) {
    using Kind = std::tuple<Word, CreatureId, float, float>;
    const auto kindOf = [&](const Genome& genome, CreatureId id) {
        return Kind{genome.word, id % world.settings().founderBodies, genome.layout.bodySize.scale,
                    genome.layout.bodySize.mass};
    };
    const auto isReshaped = [&](char32_t letter) {
        Glyph glyph = before.glyph(letter);
        glyph.genes = world.alphabet.glyph(letter).genes;
        return glyph != world.alphabet.glyph(letter);
    };
    std::map<Kind, std::size_t> kinds;
    std::vector<const Genome*> sources;
    forEachGenome(world, [&](const Genome& genome, CreatureId id) {
        if (std::ranges::any_of(genome.word, isReshaped) &&
            kinds.emplace(kindOf(genome, id), sources.size()).second) {
            sources.push_back(&genome);
        }
    });
    std::vector<PhenotypePtr> bodies(sources.size());
    execution.workers.forEach(sources.size(), [&](std::size_t i) {
        bodies[i] =
            regrown(*sources[i], world.alphabet, world.settings(),
                    Random(world.scenario->seed + world.tick, "regrowth", i), execution.simd);
    });

    for (Creature& creature : world.creatures) {
        const Phenotype& old = *creature.phenotype;
        if (const auto kind = kinds.find(kindOf(old.genome, creature.id)); kind != kinds.end()) {
            creature.phenotype = bodies[kind->second];
            creature.motion = Motion(*creature.phenotype->model, creature.motion.pose);
        } else { // its genes or the settings may have changed
            creature.phenotype = std::make_shared<const Phenotype>(
                old.genome, old.model, world.alphabet, world.settings());
        }
        if (auto& pregnancy = creature.pregnancy) {
            if (const auto kind = kinds.find(kindOf(pregnancy->sire, creature.id));
                kind != kinds.end()) {
                pregnancy->sire = bodies[kind->second]->genome;
            }
        }
    }
}

/// For each old group of founders, counted from 1, the new one of the same word; 0 if it is gone.
std::vector<int> successorsOf(const Scenario& before, const Scenario& after) {
    std::multimap<Word, int> groups;
    for (int i = 0; i < std::ssize(after.founders); ++i) {
        groups.emplace(after.founders[i].word, i + 1);
    }
    std::vector<int> successors{0};
    for (const Founders& group : before.founders) {
        const auto [first, end] = groups.equal_range(group.word);
        successors.push_back(first == end ? 0 : groups.extract(first).mapped());
    }
    return successors;
}

void changeMinds(World& world, const Scenario& before) {
    const Scenario& after = *world.scenario;
    const std::vector<int> successors = successorsOf(before, after);
    const auto update = [&](MindRef& mindRef) {
        const int group = successors[mindRef.founders];
        mindRef = {after.mindNamed(group == 0 ? before.mindName(mindRef.mind)
                                              : after.founders[group - 1].mind),
                   group};
    };
    for (Creature& creature : world.creatures) {
        update(creature.mindRef);
        if (creature.pregnancy) {
            update(creature.pregnancy->mindRef);
        }
        creature.mind.rule = -1;
        if (after.life.learning != creature.mind.habits.has_value()) {
            creature.mind.habits = after.life.learning ? std::optional(Habits()) : std::nullopt;
        }
    }
}

void refurnish(World& world, const Scenario& before) {
    const Scenario& after = *world.scenario;
    Terrain terrain(after.terrain, furnitureOf(after), after.seed);
    terrain.carryOver(world.terrain);
    const bool resized = after.terrain.size != before.terrain.size;
    const bool moved = resized || terrain.pieces() != world.terrain.pieces() ||
                       after.terrain.spillSize != before.terrain.spillSize;
    world.terrain = std::move(terrain);
    if (resized || after.life.territory != before.life.territory) {
        world.territories = Territories(after.terrain.size, after.life.territory);
    }
    if (moved) {
        for (Creature& creature : world.creatures) {
            settle(creature, world.terrain);
        }
        std::erase_if(world.carcasses, [&](const Carcass& carcass) {
            return !world.terrain.obstacles().isOpen(carcass.position);
        });
    }
}

} // namespace

std::string revisionText(Scenario scenario) {
    scenario.furniture = furnitureOf(scenario);
    return scenarioText(scenario);
}

ScenarioPtr readRevision(const std::string& text) {
    return std::make_shared<const Scenario>(readScenario(parseYaml(text, "the edited scenario")));
}

void revise(World& world, const std::string& text, Execution execution) {
    ScenarioPtr scenario = readRevision(text);
    if (scenario->terrain.size != world.scenario->terrain.size) {
        checkRoom(*scenario, std::ssize(world.creatures));
    }
    const Alphabet letters = std::exchange(world.alphabet, alphabetAfter(world, *scenario));
    const ScenarioPtr before = std::exchange(world.scenario, std::move(scenario));
    world.revision = text;
    refurnish(world, *before);
    rebuildBodies(world, letters, execution);
    changeMinds(world, *before);
    takeCensus(world.species, world.creatures, world.settings().kinship, world.tick);
}

void settle(Creature& creature, const Terrain& terrain) {
    const Box& desk = terrain.obstacles().desk();
    MindState& mind = creature.mind;
    creature.motion.pose.position = terrain.obstacles().pushedOut(creature.position());
    creature.navigation = {.chewing = creature.navigation.chewing,
                           .mark = creature.position(),
                           .path = creature.navigation.path};
    for (Vec2& point : creature.navigation.path) {
        point = desk.nearest(point);
    }
    mind.wander = mind.shunned = {};
    for (std::optional<Vec2>* place : {&mind.coffee, &mind.paper}) {
        if (*place && !desk.contains(**place)) {
            place->reset();
        }
    }
}

} // namespace morpheme
